import { given } from "../../../calc/term.ts";
import type { SideFiles } from "../../../input/side-files.ts";
import { isWorse } from "../../../provisions/arema/steel.ts";
import { conditionText } from "../../../report/select.ts";
import type { Host } from "../../steel-fatigue/model/crossing.ts";
import type { SteelModel } from "../model/index.ts";
import { amplificationOf } from "../rating/multiplier.ts";
import type { SteelBridge } from "../schema/index.ts";
import { placeOn } from "./place.ts";

/** Places fatigue details on a steel bridge's members, as they stand today. */
export function fatigueHost(model: SteelModel, speed: number): Host {
  const { bridge } = model;
  const condition = bridge.isInspected ? "as-inspected" : "as-built";
  const place: Host["place"] = ({ member, at: written, flange }, refuse) => {
    if (member === undefined) {
      return refuse([], "The crossing does not say which member has the detail.", "Add member, as in span 1 girder 1.");
    }
    const { piece, at } = placeOn(model, member, written, (key, message, remedy) => refuse([key], message, remedy));
    const { moment, section } = model.memberAt(piece, at, condition);
    const multiplier = amplificationOf(bridge, piece).at(speed);
    return {
      moment,
      share: undefined,
      sectionModulus: section.netModulus[flange],
      impact: given("IM", "All of the rating's impact, at the bridge's speed", multiplier.value - 1, "percent", {
        basis: "Loads",
      }),
      deadMoment: model.of(piece).dead.effect("moment", at).value,
      describe: () => `${piece.name}, ${conditionText(condition)}`,
    };
  };
  return { place, vehicles: bridge.vehicles };
}

/** The waiver must not rest on a better category than that of a detail in the same file. */
export function checkWaiver({ file: { fatigueWaiver: waiver, fatigue } }: SteelBridge, files: SideFiles): void {
  const worse = waiver && fatigue?.details.find((it) => isWorse(it.category, waiver.worstDetail));
  if (!worse) return;
  const message = `fatigueWaiver.worstDetail is ${waiver.worstDetail}, and detail ${worse.id} is of category ${worse.category}.`;
  throw files.faultAt(["fatigueWaiver", "worstDetail"], message, "Give the lowest category on the bridge.");
}
