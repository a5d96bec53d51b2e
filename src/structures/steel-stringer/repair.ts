import { zip } from "../../calc/lists.ts";
import { given, stepsTo, type Term } from "../../calc/term.ts";
import { capitalize, countOf } from "../../calc/words.ts";
import { STEEL_UNIT_WEIGHT } from "../../provisions/aashto/lrfd-steel.ts";
import { jackingForce } from "../../provisions/mechanics/bolted-plate.ts";
import { uniformMoment } from "../../provisions/mechanics/members.ts";
import { planBlocks, planChapter, taskTable } from "../../repair/chapter.ts";
import type { Detail } from "../../repair/drawing-set/details.ts";
import { setChapter } from "../../repair/drawing-set/index.ts";
import { isRepair, repairPlanOf } from "../../repair/tasks.ts";
import { type Block, type Figure, heading, label, lines, text } from "../../report/blocks.ts";
import { calculation } from "../../report/calculation.ts";
import { type Chapter, joinChapters, under } from "../../report/chapter.ts";
import { photoSheets } from "../../report/photo-log.ts";
import type { RepairPlan, Task } from "../../report/repair-plan.ts";
import type { SetPart } from "../../report/set-part.ts";
import { when } from "../../report/when.ts";
import { crossReference } from "../highway/cross-reference.ts";
import { wholeLoad } from "../highway/dead-load.ts";
import { deckTask } from "../highway/deck/findings.ts";
import { DECK_NOTES } from "../highway/deck/sheets.ts";
import { framingSheets } from "../highway/drawings/sheets.ts";
import { beamNamed, heaviestArea } from "../steel-beam/beam.ts";
import { newSteel, plateWarnings, type SteelAction, steelTask } from "../steel-beam/repair.ts";
import {
  PLATE_ASSUMPTIONS,
  plateBlocks,
  plateDetail,
  repairedSection,
  sectionBlocks,
  STEEL_REPAIR_NOTES,
} from "../steel-beam/sheets.ts";
import { stringerFraming } from "./drawings.ts";
import { isDeckPiece, type Stringer } from "./load.ts";
import type { LoadedStringer } from "./model/index.ts";
import type { RatedSpans } from "./rated.ts";
import { girderCheck } from "./rating/index.ts";
import { girderTable } from "./sheets/girders.ts";
import { findingLinesOf } from "./sheets/index.ts";

/** The girder that an action is for, as repaired, with the girders that are like it. */
function girderOf({ girdersIn }: RatedSpans, name: string): (LoadedStringer & { own: Stringer }) | undefined {
  for (const girder of girdersIn("as-repaired")) {
    const own = beamNamed(girder.beams, name);
    if (own) return { ...girder, own };
  }
  return undefined;
}

function jackingForceOn({ beam, dead }: LoadedStringer): Term {
  const L = given("L", "Span", beam.length, "distance");
  return jackingForce({
    L,
    M_D: uniformMoment({ L, w: crossReference(wholeLoad(dead), "Dead load, above") }, { symbol: "M_D" }),
  });
}

function taskFor(rated: RatedSpans, action: SteelAction): Task {
  const { bridge, display } = rated;
  const { member, name, reason } = action;
  if (isDeckPiece(member))
    return deckTask(bridge, member, { member: name, action: action.action, reason }, bridge.prices);
  const girder = girderOf(rated, name);
  const loads = girder && {
    unitWeight: STEEL_UNIT_WEIGHT.value,
    weight: heaviestArea(girder.beam) * STEEL_UNIT_WEIGHT.value * girder.beam.length,
    deadReaction: (wholeLoad(girder.dead).value * girder.beam.length) / 2,
    jackingForce: jackingForceOn(girder).value,
  };
  return steelTask(action, loads, bridge.prices, display);
}

/** The girders that get cover plates, each with its action and its task. */
function platedOf(
  rated: RatedSpans,
  plan: RepairPlan,
): { girder: LoadedStringer; beam: Stringer; action: SteelAction; task: Task }[] {
  return zip(rated.bridge.actions, plan.tasks).flatMap(([action, task]) => {
    const girder = action.plates.length > 0 && girderOf(rated, action.name);
    return girder ? { girder, beam: girder.own, action, task } : [];
  });
}

function repairBlocks(rated: RatedSpans, plan: RepairPlan): Block[] {
  const { display } = rated;
  const condition = "as-repaired";
  const plated = platedOf(rated, plan);
  const plates = plated.flatMap(({ girder, beam, action, task: { hold } }) => [
    heading(`Cover plates on ${beam.name}`),
    ...plateBlocks(beam, action, hold, display),
    label("Dead load, with the plates"),
    lines(stepsTo([wholeLoad(girder.dead)]), display),
    ...(hold ? [label("Jacking"), lines(stepsTo([jackingForceOn(girder)]), display)] : []),
    ...sectionBlocks(...repairedSection(beam), display),
  ]);
  // The plated girders are worked on their own, since another girder may govern.
  const girders = rated.girdersIn(condition).filter(({ beam }) => beam.bolted);
  const worked = (["bending", "yielding", "net section", "plate bolts"] as const).flatMap((check) => {
    const ratings = rated.rate([girderCheck("plated girder", girders, check)], condition, rated.vehicles.slice(0, 1));
    return ratings.length > 0
      ? [heading(`${capitalize(check)}, with the plates`), ...calculation({ ...rated, ratings }, {}, display)]
      : [];
  });
  return [
    plan.tasks.length > 0 ? taskTable([plan]) : text("No member needs any work."),
    ...plates,
    ...worked,
    ...(rated.structure.hasRepair ? [heading("Ratings as repaired"), girderTable(rated, condition)] : []),
    ...planBlocks([plan], display),
  ];
}

function setPartOf(rated: RatedSpans, plan: RepairPlan, plates: readonly Detail[]): SetPart {
  const { bridge, display } = rated;
  const [onDeck, onSteel] = [true, false].map((isDeck) =>
    plan.tasks.filter((it) => isRepair(it) && (it.type === "deck") === isDeck),
  ) as [Task[], Task[]];
  const replaced = onSteel.flatMap(({ action, member }) => (action === "replace" ? member : []));
  const details = [{ members: replaced, material: "A new member, like the old one as built", figures: [] }, ...plates];
  return {
    subject: `A highway bridge of ${countOf(bridge.spans.length, "simple span")}, on ${bridge.lines.length} steel girders.`,
    plan,
    notes: [
      ...[...new Set(onSteel.map(({ action }) => action))].flatMap((it) => STEEL_REPAIR_NOTES[it] ?? []),
      ...when(onDeck.length, DECK_NOTES),
    ],
    draw: (place) => {
      const own = framingSheets(stringerFraming(bridge, "as-repaired", display), plan, details, [], place);
      return { ...own, sheets: [...own.sheets, ...photoSheets(findingLinesOf(rated))] };
    },
  };
}

export function stringerRepairChapter(rated: RatedSpans): Chapter {
  const { bridge, display, structure } = rated;
  const tasks = bridge.actions.map((action) => taskFor(rated, action));
  const plan = repairPlanOf(tasks, bridge.prices, bridge.repair, newSteel(bridge.girders.steel.Fy, display));
  const plated = platedOf(rated, plan);
  const details = (): Detail[] => plated.map(({ beam, task }) => plateDetail(beam, task.hold, display));
  return joinChapters(
    planChapter([plan], display),
    setChapter({ header: bridge.header, display, decided: rated }, () =>
      structure.hasRepair ? setPartOf(rated, plan, details()) : undefined,
    ),
    {
      warnings: plateWarnings(bridge.states["as-repaired"].beams, display),
      assumptions: under("Repairs", [
        ...(plated.length > 0 ? PLATE_ASSUMPTIONS : []),
        ...when(plated.length, {
          text: "The force allowed on a bolt is taken as its factored resistance, and the bolts develop the plate's yield stress. A jack gives no relief to the old steel of a composite girder.",
        }),
      ]),
      sections: [{ name: "repair", title: "Repairs", blocks: () => repairBlocks(rated, plan) }],
      drawings: new Map(
        when<[string, () => Figure[]]>(plated.length, ["repair", () => details().flatMap((it) => it.figures)]),
      ),
    },
  );
}
