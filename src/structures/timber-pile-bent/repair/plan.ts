import type { Display } from "../../../calc/display.ts";
import { required } from "../../../calc/lists.ts";
import { BRACE } from "../../../inspection/rows.ts";
import { REGRESSION } from "../../../provisions/illinois/rating.ts";
import { timberVolume } from "../../../repair/quantities.ts";
import type { KnownMaterials } from "../../../repair/specifications.ts";
import { type Quantity, repairPlanOf, taskOf } from "../../../repair/tasks.ts";
import type { RepairPlan, Task } from "../../../report/repair-plan.ts";
import { when } from "../../../report/when.ts";
import type { RatedBent } from "../rating/index.ts";
import { damageTo, type InspectedBent } from "../schema/findings.ts";
import { isTimber, type Pile } from "../schema/index.ts";

type Work = Omit<Task, "items"> & { readonly quantities: readonly Quantity[] };

const REASON = "Chosen in the bridge file.";
const LEFT_IN_PLACE = {
  action: "monitor",
  reason: "Not repaired, and rated with its damage.",
  quantities: [],
} as const;

const timber = (title: string, width: number, depth: number, length: number): Quantity => {
  return { supply: "timber", title, amount: timberVolume({ width, depth, length }) };
};

export const measured = ({ found }: InspectedBent, label: string, key: "width" | "depth" | "length"): number =>
  Math.max(0, ...found.map(({ member, row }) => (member.label === label ? (row[key] ?? 0) : 0)));

/** As the inspection gives it, or else with the deepest embedment of the Illinois report's bridges. */
export const lengthToOrder = (bent: InspectedBent, { name, exposedLength }: Pile): number => {
  const length = measured(bent, name, "length");
  return length > exposedLength + bent.depthToFixity ? length : exposedLength + REGRESSION.embedment;
};

function pileWork({ bent, wraps, states }: RatedBent, pile: Pile): Work[] {
  const { name: member, diameter: D } = pile;
  const loads = states.flatMap((state) => (state.pile === pile ? state.loads.dead.value : []));
  const hold = loads.length > 0 ? { load: Math.max(...loads), at: `under the cap, beside ${member}` } : undefined;
  const wrap = wraps.find((it) => it.pile === pile);
  const work = { member, type: "post", reason: REASON, hold } as const;
  if (pile.isReplaced)
    return [
      {
        ...work,
        action: "replace",
        quantities: [timber("Piles, as the square that holds each", D, D, lengthToOrder(bent, pile))],
      },
    ];
  if (!wrap) return when(pile.damage.length, { member, type: "post", ...LEFT_IN_PLACE });
  const quantities: Quantity[] = [
    timber("Posts, measured as the enclosing square timber", D, D, wrap.post.top - wrap.post.bottom),
    { supply: "laminate", title: "FRP jacket, every layer", amount: wrap.fabric.value },
    { supply: "mortar", title: "Mortar shell", amount: wrap.mortar.value },
    { supply: "fastener", title: "Drift pins", amount: wrap.joints.length },
  ];
  return [{ ...work, action: "frp-posting", quantities }];
}

function capWork({ bent, frame }: RatedBent): Work[] {
  if (!bent.replaced.includes("cap"))
    return when(damageTo(bent, "cap", "as-repaired").length, { member: "cap", type: "cap", ...LEFT_IN_PLACE });
  const { framing, R_D } = required(frame, "the frame of a bent with a cap");
  const { cap } = framing;
  const quantities: Quantity[] = [
    ...when(isTimber(cap), timber("Timber", cap.width, cap.depth, cap.length)),
    { supply: "fastener", title: "Drift pins", amount: bent.piles.length },
  ];
  const hold = { load: R_D.value, at: "under the ends of the spans, in all" };
  return [{ member: "cap", type: "cap", action: "replace", reason: REASON, hold, quantities }];
}

function braceWork({ bent }: RatedBent): Work[] {
  const labelsIn = (condition: "as-inspected" | "as-repaired"): string[] =>
    damageTo(bent, "brace", condition).map(({ member }) => member.label);
  const [damaged, left] = [labelsIn("as-inspected"), labelsIn("as-repaired")];
  const named = bent.replaced.filter((label) => BRACE.test(label) && (label !== "bracing" || damaged.length === 0));
  return [...new Set([...damaged, ...named])].map((member): Work => {
    if (left.includes(member)) return { member, type: "brace", ...LEFT_IN_PLACE };
    const piece = timber(
      "Timber",
      measured(bent, member, "width"),
      measured(bent, member, "depth"),
      measured(bent, member, "length"),
    );
    const reason =
      piece.amount > 0 ? REASON : `${REASON} The findings give no size, so its timber is not in the estimate.`;
    return { member, type: "brace", action: "replace", reason, quantities: [piece] };
  });
}

function frpText({ modulus, layerThickness }: { modulus: number; layerThickness: number }, display: Display): string {
  return `The cured FRP has a modulus of at least ${display.text({ value: modulus, measure: "modulus" })}, and each layer is ${display.text({ value: layerThickness, measure: "size" })} thick.`;
}

export function planOf(rated: RatedBent): RepairPlan {
  const { piles, prices, file } = rated.bent;
  const { repair } = file;
  const work = [...piles.flatMap((pile) => pileWork(rated, pile)), ...braceWork(rated), ...capWork(rated)];
  const known: KnownMaterials = {
    fabric: repair?.frp && { text: frpText(repair.frp, rated.display), source: "Bridge file" },
  };
  return repairPlanOf(
    work.map((it) => taskOf(it, prices)),
    prices,
    repair,
    known,
  );
}
