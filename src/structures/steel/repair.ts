import { Display } from "../../calc/display.ts";
import type { Term } from "../../calc/term.ts";
import { SideFiles } from "../../input/side-files.ts";
import { maximumTension } from "../../provisions/arema/steel.ts";
import { STEEL_WEIGHT } from "../../provisions/arema/steel-loads.ts";
import { jackingForce } from "../../provisions/mechanics/bolted-plate.ts";
import type { Prices } from "../../repair/prices.ts";
import { loadPrices } from "../../repair/settings.ts";
import { isRepair, repairPlanOf } from "../../repair/tasks.ts";
import type { RepairPlan } from "../../report/repair-plan.ts";
import { beamNamed } from "../steel-beam/beam.ts";
import { actionsOf, newSteel, type SteelAction, steelTask } from "../steel-beam/repair.ts";
import type { Evaluation } from "../steel-fatigue/rating/index.ts";
import { stripTasks } from "../steel-fatigue/repair-tasks.ts";
import { lengthTerm } from "./model/dead-load.ts";
import { type PieceModel, steelModel, type SteelModel } from "./model/index.ts";
import { metalOf } from "./model/metal.ts";
import type { Piece } from "./model/piece.ts";
import { listedMembers, repaired } from "./schema/findings.ts";
import type { SteelBridge } from "./schema/index.ts";

export interface SteelRepair {
  readonly actions: readonly SteelAction[];
  readonly prices: Prices;
  /** The bridge as repaired. None, if no member is repaired. */
  readonly model: SteelModel | undefined;
}

/** Only a bridge file with the key `repair` has actions. */
export async function loadRepair(sound: SteelBridge, bridge: SteelBridge, files: SideFiles): Promise<SteelRepair> {
  const { repair } = bridge.file;
  const damaged = {
    ...{ beams: bridge.pieces, members: listedMembers(bridge), found: bridge.found },
    plateStress: ({ keys }: Piece) => {
      const { k, Fy } = metalOf(keys.steel);
      return maximumTension({ k, F_y: Fy });
    },
  };
  const unordered = files.checked((fault) =>
    repair ? actionsOf(repair.actions, damaged, (path, ...rest) => fault(["repair", "actions", ...path], ...rest)) : [],
  );
  // A member is repaired after the one that carries it. A part with no piece of its own, such as a bearing, is first.
  const orderOf = ({ name }: SteelAction): number =>
    ["girder", "floorbeam", "stringer"].indexOf(beamNamed(bridge.pieces, name)?.element ?? "");
  const actions = unordered.toSorted((a, b) => orderOf(a) - orderOf(b));
  const model = actions.some(isRepair) ? steelModel(repaired(sound, bridge, actions)) : undefined;
  return { actions, model, prices: await loadPrices(repair, files) };
}

export function jackingForceOf({ piece, dead }: PieceModel): Term {
  return jackingForce({ M_D: dead.effect("moment", piece.length / 2), L: lengthTerm(piece) });
}

/** The work on the members, and the strips on fatigue details. None, if the bridge file asks for neither. */
export function planOf(
  { actions, prices, model: after }: SteelRepair,
  before: SteelModel,
  details: readonly Evaluation[],
  display: Display,
): RepairPlan | undefined {
  const [model, { repair }] = [after ?? before, before.bridge.file];
  const tasks = actions.map((action) => {
    const own = beamNamed(model.bridge.pieces, action.name);
    const piece = own && model.of(own);
    const loads = piece && {
      unitWeight: STEEL_WEIGHT.value,
      weight: piece.dead.ownWeight.value * piece.piece.length,
      deadReaction: piece.dead.effect("shear", 0).value,
      jackingForce: jackingForceOf(piece).value,
    };
    return steelTask(action, loads, prices, display);
  });
  const all = [...tasks, ...stripTasks(details, prices, display)];
  if (!repair && all.length === 0) return undefined;
  const repairedPieces = actions.filter(isRepair).flatMap(({ name }) => beamNamed(model.bridge.pieces, name) ?? []);
  const yields = repairedPieces.map(({ keys }) => metalOf(keys.steel).Fy.value);
  return repairPlanOf(all, prices, repair, newSteel(Math.max(0, ...yields), display));
}
