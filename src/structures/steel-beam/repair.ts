import type { z } from "zod";
import { Display } from "../../calc/display.ts";
import { groupBy } from "../../calc/lists.ts";
import type { Term } from "../../calc/term.ts";
import { capitalize, suggest } from "../../calc/words.ts";
import { choice, type Fault, group } from "../../input/fields.ts";
import { memberNamed, nameOf, splitName } from "../../inspection/members.ts";
import type { Prices } from "../../repair/prices.ts";
import { actionList, PLAN_KEYS } from "../../repair/settings.ts";
import type { KnownMaterials } from "../../repair/specifications.ts";
import { type Quantity, taskOf } from "../../repair/tasks.ts";
import type { Hold, Task } from "../../report/repair-plan.ts";
import { when } from "../../report/when.ts";
import { actingExtent, beamNamed, checkCoverPlates, type SteelBeam, stretchesOf } from "./beam.ts";
import { developmentOf } from "./bolted-plate.ts";
import { isMeasured, outOfServiceOf, type SteelFinding, type SteelMember } from "./findings.ts";
import { bolts, type Bolts, type CoverPlate, coverPlates, type CrossSection, isOnSide, SIDES } from "./schema.ts";
import type { BoltedPlate } from "./shape.ts";

/* What is done with steel members: a bolted cover plate, or a new member. */

const steelActions = actionList(
  "The engineer's own actions. Without one, a member that is out of service is replaced, and other damage is monitored.",
  {
    action: choice(
      ["cover-plate", "replace", "monitor", "none"],
      "The repair to make. A replacement is rated as the old member was built.",
    ),
    plates: coverPlates
      .meta({
        description:
          "The cover plates to bolt on. Each is rated as the member's own metal, and must be at least as strong.",
      })
      .optional(),
    bolts: bolts.optional(),
    jacked: choice(
      ["true", "false"],
      "Whether the member is jacked at midspan while its plates are bolted. The repair plan gives the jacking force. Without it, false.",
    ).optional(),
  },
);

export const steelRepair = group("How the repairs are chosen, made and priced.", {
  actions: steelActions,
  ...PLAN_KEYS,
});

type Written = z.output<typeof steelActions>[number];

/** What is to be done with one member. */
export interface SteelAction {
  readonly member: SteelMember;
  readonly name: string;
  readonly action: Written["action"];
  readonly reason: string;
  /** Each with the working of its development length. */
  readonly plates: readonly { readonly plate: BoltedPlate; readonly development: Term }[];
}

function checkBolts(bolts: Bolts, plates: readonly CoverPlate[], section: CrossSection, fault: Fault): void {
  const { hole, diameter, pitch, perRow, reuseHoles } = bolts;
  if (hole < diameter) fault(["bolts", "hole"], "is smaller than the bolt.", "Check both diameters.");
  if (pitch < 2 * hole)
    fault(["bolts", "pitch"], "is less than two holes' diameters.", "Give the pitch from center to center.");
  const rivets = (section.holes?.flange ?? 0) * (section.holes?.diameter ?? 0);
  const taken = reuseHoles ? Math.max(rivets, perRow * hole) : rivets + perRow * hole;
  const isCut = plates.some(({ flange, width }) =>
    SIDES.filter((side) => isOnSide(flange, side)).some(
      (side) => perRow * hole >= width || taken >= section.flanges[side].width - section.web.thickness,
    ),
  );
  if (isCut) fault(["bolts", "perRow"], "leaves nothing of the plate or the flange.", "Use fewer bolts in a row.");
  if (reuseHoles && rivets === 0)
    fault(
      ["bolts", "reuseHoles"],
      "is for a flange whose holes are counted.",
      "Give section.holes, or remove reuseHoles.",
    );
}

function platesOf<Beam extends SteelBeam>(
  written: Written,
  beam: Beam | undefined,
  plateStress: (beam: Beam) => Term,
  fault: Fault,
): SteelAction["plates"] {
  const { action, plates, bolts, jacked } = written;
  if (action !== "cover-plate") {
    for (const key of (["plates", "bolts", "jacked"] as const).filter((it) => written[it] !== undefined))
      fault([key], "is for a cover plate.", "Remove it, or make the action cover-plate.");
    return [];
  }
  if (!beam) return (fault(["action"], "is cover-plate, and the member is not a beam.", "Use replace or monitor."), []);
  if (!plates?.length || !bolts)
    return (fault([bolts ? "plates" : "bolts"], "is missing.", "A cover plate needs plates and bolts."), []);
  checkBolts(bolts, plates, beam.keys.section, fault);
  checkCoverPlates({ ...beam, keys: { ...beam.keys, coverPlates: plates } }, (path, ...rest) =>
    fault(["plates", ...path], ...rest),
  );

  const all = plates.flatMap(({ flange, from = 0, to = beam.length, width, thickness }, index) =>
    SIDES.filter((side) => isOnSide(flange, side)).map((side) => ({
      index,
      plate: { side, from, to, width, thickness, bolts, isJacked: jacked === "true" },
    })),
  );
  return all.map(({ index, plate }, i) => {
    if (all.slice(0, i).some(({ plate: it }) => it.side === plate.side && it.from < plate.to && it.to > plate.from))
      fault(["plates", index], `overlaps another plate on the ${plate.side} flange.`, "Use one thicker plate.");
    const development = developmentOf(beam, plate, plateStress(beam));
    return { plate: { ...plate, development: development.value }, development };
  });
}

function defaultAction(own: readonly SteelFinding[]): Pick<SteelAction, "action" | "reason"> | undefined {
  const outOfService = own.map(outOfServiceOf).find(Boolean);
  if (outOfService) return { action: "replace", reason: `Found ${outOfService}.` };
  const isCorroded = own.some(({ row }) => isMeasured(row) || row.damage.defects.includes("corrosion"));
  return isCorroded ? { action: "monitor", reason: "Rated with its section loss." } : undefined;
}

/** What a plan is made from. */
interface DamagedSteel<Beam extends SteelBeam> {
  /** As inspected. */
  readonly beams: readonly Beam[];
  readonly members: readonly SteelMember[];
  readonly found: readonly SteelFinding[];
  /** The highest stress that a plate on a beam is rated at, which its bolts must develop. */
  plateStress(beam: Beam): Term;
}

const keyOf = (name: string): string => nameOf(splitName(name));

/** The engineer's actions, and then the defaults for the other damaged members. The faults' paths start within the list. */
export function actionsOf<Beam extends SteelBeam>(
  written: readonly Written[],
  { beams, members, found, plateStress }: DamagedSteel<Beam>,
  fault: Fault,
): SteelAction[] {
  const known = new Map([...found.map((it) => it.member), ...members].map((it) => [keyOf(nameOf(it)), it]));
  const [actions, listed] = [new Map<string, SteelAction>(), memberNamed(members)];
  written.forEach((one, index) => {
    const here: Fault = (path, ...rest) => fault([index, ...path], ...rest);
    const member = listed(one.member) ?? known.get(keyOf(one.member));
    if (!member)
      return here(
        ["member"],
        `is "${one.member}", which the bridge does not have.`,
        suggest(one.member, [...known.values()].map(nameOf)),
      );
    const name = nameOf(member);
    if (actions.has(keyOf(name))) return here(["member"], "already has an action.", "Give each member one action.");
    const plates = platesOf(one, beamNamed(beams, name), plateStress, here);
    actions.set(keyOf(name), { member, name, action: one.action, reason: one.reason, plates });
  });

  const defaults = new Map<string, SteelAction>();
  for (const own of groupBy(found, ({ member }) => keyOf(nameOf(member)))) {
    const { member } = own[0];
    const name = nameOf(member);
    const [key, beam] = [keyOf(name), beamNamed(beams, name)];
    const failure = beam && failureOf(beam);
    const standard = failure ? ({ action: "replace", reason: `${capitalize(failure)}.` } as const) : defaultAction(own);
    if (standard && !actions.has(key)) defaults.set(key, { member, name, ...standard, plates: [] });
  }
  const all = [...actions.values(), ...defaults.values()];
  // A new beam comes with its own rivets and stiffeners.
  return all.filter(({ member }) => !all.some((it) => it.action === "replace" && it.name === member.of));
}

const failureOf = (beam: SteelBeam): string | undefined =>
  stretchesOf(beam, "as-inspected").find((it) => it.failure)?.failure;

/** The findings that are left once the members are replaced. */
export function remaining<F extends SteelFinding>(found: readonly F[], actions: readonly SteelAction[]): F[] {
  const replaced = new Set(actions.flatMap((it) => (it.action === "replace" ? keyOf(it.name) : [])));
  return found.filter(({ member }) => !replaced.has(keyOf(nameOf(member))) && !replaced.has(member.of ?? ""));
}

export function withBoltedPlates<Beam extends SteelBeam>(
  beams: readonly Beam[],
  actions: readonly SteelAction[],
): Beam[] {
  return beams.map((beam) => {
    const bolted = actions.find(({ name }) => name === beam.name)?.plates.map((it) => it.plate) ?? [];
    return bolted.length > 0 ? { ...beam, bolted } : beam;
  });
}

/** What keeps a repaired beam's plates from doing their work. */
export function plateWarnings(beams: readonly SteelBeam[], display: Display): string[] {
  return beams.flatMap((beam) => {
    const { name, bolted = [] } = beam;
    const failure = bolted.length > 0 && failureOf(beam);
    if (failure) return `A cover plate does not mend ${name}, where ${failure}. Replace the member.`;
    return bolted.flatMap((plate) => {
      const { from, to } = actingExtent(plate);
      const needs = `The ${plate.side} plate on ${name} needs ${display.text({ value: plate.development, measure: "length" })} at each end for its bolts`;
      if (to <= from)
        return `${needs}, so none of the plate counts, and its holes weaken the flange. Lengthen the plate.`;
      const isShort = beam.losses.some(
        (loss) =>
          loss.part.startsWith(plate.side) &&
          loss.from < plate.to &&
          loss.to > plate.from &&
          (loss.from < from || loss.to > to),
      );
      return when(
        isShort,
        `${needs}, so a part of the corroded length is rated without the plate. Lengthen the plate if that part governs.`,
      );
    });
  });
}

/** The rows of bolts are centered on the plate, half a pitch or more from its ends. */
export const rowsOf = ({ from, to, bolts }: BoltedPlate): number =>
  Math.max(1, Math.floor((to - from) / bolts.pitch + 1e-9));

/** What a kind knows of the beam that an action is for. */
interface BeamLoads {
  /** Of the steel, per unit volume. */
  readonly unitWeight: number;
  /** Of the beam as built. */
  readonly weight: number;
  readonly deadReaction: number;
  /** From `jackingForce`. */
  readonly jackingForce: number;
}

/** One action as a task of the repair plan. A part that is not a beam has no quantities, only labor. */
export function steelTask(
  { member, name, action, reason, plates }: SteelAction,
  loads: BeamLoads | undefined,
  prices: Prices,
  display: Display,
): Task {
  const work = { member: name, type: "girder", span: member.span, action, reason } as const;
  if (!loads) return taskOf({ ...work, hold: undefined, quantities: [] }, prices);
  const quantities = plates.flatMap(({ plate }): Quantity[] => {
    const { width, thickness, from, to, bolts } = plate;
    const amount = width * thickness * (to - from) * loads.unitWeight;
    return [
      { supply: "steel", title: `Cover plate, ${display.sizes(width, thickness)}`, amount },
      { supply: "fastener", title: `Bolts, ${display.sizes(bolts.diameter)}`, amount: rowsOf(plate) * bolts.perRow },
    ];
  });
  let hold: Hold | undefined;
  if (action === "replace") {
    quantities.push({ supply: "steel", title: "New steel members", amount: loads.weight });
    hold = { load: loads.deadReaction, at: "under what the member carries, at each of its ends" };
  } else if (plates.some(({ plate }) => plate.isJacked))
    hold = { load: loads.jackingForce, at: "under the member, at midspan" };
  return taskOf({ ...work, hold, quantities }, prices);
}

/** What the rating asks of the steel that a repair adds. */
export function newSteel(yieldStress: number, display: Display): KnownMaterials {
  const text = `A yield stress of at least ${display.text({ value: yieldStress, measure: "steelStress" })}.`;
  return { steel: { text, source: "The rating", missing: "its specification and grade" } };
}
