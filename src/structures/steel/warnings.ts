import type { Display } from "../../calc/display.ts";
import { groupBy } from "../../calc/lists.ts";
import type { Term } from "../../calc/term.ts";
import { capitalize, listOf } from "../../calc/words.ts";
import { leastOffset } from "../../provisions/arema/steel-loads.ts";
import type { Warning } from "../../report/chapter.ts";
import { when } from "../../report/when.ts";
import { lossWarnings } from "../steel-beam/findings.ts";
import { middleOrdinateOf } from "./model/transverse-share.ts";
import type { RatedSteel } from "./rating/index.ts";
import { roundedDown, type WebCheck } from "./rating/webs.ts";
import type { SteelBridge } from "./schema/index.ts";

function warningsOn(web: WebCheck, display: Display): { member: string; text: string }[] {
  const { member, needsNone, isClose, limit, forRating, lacksSpacing, vehicle } = web;
  const size = (spacing: Term): string => display.text(roundedDown(spacing, display));
  const warnings = [];
  if (forRating && lacksSpacing) {
    const text =
      "the web needs stiffeners, and their spacing is not given. The shear ratings hold only if it is within " +
      `${size(forRating.normal)} for the normal rating, and ${size(forRating.maximum)} for the maximum.`;
    warnings.push({ member: member.name, text });
  }
  if (!needsNone.passes && isClose?.passes === false) {
    const text = `under ${vehicle.name}, the web needs stiffeners no more than ${size(limit)} apart. The stiffeners are farther apart than that, so the shear rating is reduced.`;
    warnings.push({ member: member.name, text });
  }
  return warnings;
}

/** Members with the same warning share it. */
function webWarnings(webs: readonly WebCheck[], display: Display): Warning[] {
  const all = webs.flatMap((web) => warningsOn(web, display));
  return groupBy(all, (it) => it.text).map(
    (alike) => `${capitalize(listOf(alike.map((it) => it.member)))}: ${alike[0].text}`,
  );
}

function offsetWarnings({ bridge: { file }, display }: Pick<RatedSteel, "bridge" | "display">): Warning[] {
  if (file.curve?.offset === undefined) return [];
  const least = leastOffset({ m: middleOrdinateOf(file.curve, Math.max(...file.spans)) });
  return when(
    file.curve.offset < least.value,
    `curve.offset is less than the curve allows. On the longest span the track lies at least ${display.text(least)} from the bridge's center, and the ratings use that offset.`,
  );
}

function sharingWarnings({ file, floor, underDeck }: SteelBridge): Warning[] {
  const { count } = floor?.stringers ?? file.girders;
  return when(
    underDeck.count < count,
    `The deck loads only ${underDeck.count} of the ${count} ${floor ? "stringers" : "girders"}, so the others are not counted. Check their spacing and the deck's width.`,
  );
}

export function warningsOf(steel: Pick<RatedSteel, "bridge" | "display">, webs: readonly WebCheck[]): Warning[] {
  return [
    ...webWarnings(webs, steel.display),
    ...sharingWarnings(steel.bridge),
    ...lossWarnings(steel.bridge.pieces),
    ...offsetWarnings(steel),
    ...steel.bridge.shapeNotes.warnings,
  ];
}
