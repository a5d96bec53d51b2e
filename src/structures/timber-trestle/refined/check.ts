import { sum } from "../../../calc/lists.ts";
import { countOf } from "../../../calc/words.ts";
import type { Fault } from "../../../input/fields.ts";
import { PARABOLIC_SHARES } from "../../../provisions/arema/timber-refined.ts";
import type { TrestleFile } from "../schema/keys.ts";
import { addsUpToWhole } from "../schema/limits.ts";

export function checkRefined({ stringers, spans, deck }: TrestleFile, fault: Fault): void {
  if (!stringers.refined) return;
  const { models, moduli, shares } = stringers.refined;
  const report: Fault = (path, message, remedy) => fault(["stringers", "refined", ...path], message, remedy);
  const { perRail } = stringers;

  if (stringers.continuity !== "staggered" || spans.length < 2) {
    report([], "needs a staggered chord of two spans or more.", "Remove it: the stringers of a simple span act alike.");
  }
  if (deck.ballast) {
    report([], "is for chords that are bolted together under an open deck.", "Remove it from a ballasted deck.");
  }
  const butted = stringers.jointsAtBent2;
  const numbers = Array.from({ length: 2 * perRail }, (_, i) => i + 1);
  const alike = butted && numbers.find((it) => it % perRail !== 0 && butted.includes(it) === butted.includes(it + 1));
  if (!butted) {
    report(
      [],
      "needs to know where the stringers are jointed.",
      "Add stringers.jointsAtBent2: those that are butted there.",
    );
  } else if (alike) {
    const message = `gives stringers ${alike} and ${alike + 1} the same joints, and the refined models need them to alternate.`;
    fault(["stringers", "jointsAtBent2"], message, "List every other stringer of each chord, or remove refined.");
  }
  if (!stringers.timber.E) report([], "needs the stringers' modulus.", "Add E to their timber.");
  moduli.forEach(({ stringer, span = [] }, i) => {
    const [absent, beyond] = [stringer.find((it) => it > 2 * perRail), span.find((it) => it > spans.length)];
    if (absent) report(["moduli", i, "stringer"], `is ${absent}, and there are ${2 * perRail}.`, "Number them from 1.");
    if (beyond) report(["moduli", i, "span"], `is ${beyond}, and there are ${spans.length}.`, "Number them from 1.");
  });

  if (!shares) {
    if (!models.includes("parabolic") || perRail === PARABOLIC_SHARES.length) return;
    const message = `has parabolic, whose shares are built in only for ${PARABOLIC_SHARES.length} stringers under a rail.`;
    return report(["models"], message, "Add shares, from the outside in.");
  }
  const percent = (100 * sum(shares)).toFixed(1);
  if (!models.includes("parabolic")) {
    report(["shares"], "is used only by the parabolic model.", "Add parabolic to models, or remove shares.");
  } else if (shares.length !== perRail) {
    report(["shares"], `has ${countOf(shares.length, "share")} for ${perRail} stringers.`, "Give those of one chord.");
  } else if (!addsUpToWhole(shares)) {
    report(["shares"], `adds up to ${percent}%.`, "Give parts of one wheel load, which add up to 100%.");
  }
}
