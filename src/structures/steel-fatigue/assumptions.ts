import type { Display } from "../../calc/display.ts";
import { ROUNDOFF } from "../../calc/quantity.ts";
import { listOf } from "../../calc/words.ts";
import * as aashto from "../../provisions/aashto/fatigue.ts";
import * as miner from "../../provisions/cfrp-fatigue/damage.ts";
import * as goodman from "../../provisions/cfrp-fatigue/goodman.ts";
import * as marin from "../../provisions/cfrp-fatigue/marin.ts";
import type { NamedVehicle } from "../../provisions/vehicles/rolling-stock.ts";
import { isTruck } from "../../provisions/vehicles/trucks.ts";
import { type Assumption, under } from "../../report/chapter.ts";
import { when } from "../../report/when.ts";
import { type Fatigue, modulusOf } from "./model/index.ts";
import type { Evaluation } from "./rating/index.ts";
import type { FatigueInput } from "./schema/index.ts";

/** An assumption about the details that it applies to, which it can name. None if it applies to none. */
type About = (applies: (it: Evaluation) => unknown, state: (names: string) => Assumption) => Assumption[];

function loadingAssumptions({ input }: Fatigue, about: About, display: Display): Assumption[] {
  const { infiniteLife, finiteLife } = input.loadFactors;
  return [
    ...about(
      ({ detail }) => detail.counted && detail.loadFactor === undefined,
      (names) => ({
        text: `The stresses at ${names} are taken as those of the real traffic, and no load factor is applied.`,
      }),
    ),
    ...about(
      ({ detail }) => detail.counted && detail.loadFactor !== undefined,
      (names) => ({
        text:
          `The stresses at ${names} are the fatigue truck's. They are factored by ${infiniteLife} for infinite life and by ` +
          `${finiteLife} for finite life. The 2012 specification has 1.5 and 0.75: confirm the factors in the edition that governs.`,
        clause: aashto.INFINITE_LIFE,
      }),
    ),
    ...about(
      ({ detail }) => detail.counted?.record?.input.residue === "half-cycles",
      (names) => ({
        text: `The record at ${names} is counted by rainflow, and ranges that never close are half cycles.`,
        clause: miner.RAINFLOW,
      }),
    ),
    ...about(
      ({ detail }) => detail.counted?.crossing ?? detail.counted?.record?.input.residue === "closed",
      (names) => ({
        text: `The history at ${names} is counted by the rainflow method as a repeating history, so that every cycle closes.`,
        clause: miner.RAINFLOW,
      }),
    ),
    ...about(
      ({ detail: { input } }) => input.history && (input.history.passages ?? input.history.duration) === undefined,
      (names) => ({ text: `The record at ${names} is taken to be one passage.` }),
    ),
    ...about(
      ({ detail }) => detail.counted?.record?.modulus,
      (names) => ({
        text: `Strain at ${names} is along one axis, and is turned into stress with E = ${display.text({ value: modulusOf(input), measure: "modulus" })}.`,
      }),
    ),
    ...about(
      ({ detail }) => detail.counted?.crossing,
      (names) => ({
        text:
          `The stress at ${names} is the nominal bending stress in an elastic member, under one vehicle or train ` +
          "at a time. The direction of travel that does more damage is counted, and the largest range spans both directions.",
      }),
    ),
    ...about(
      ({ detail }) => detail.counted?.crossing?.impact.clause === aashto.FATIGUE_LOAD,
      () => ({ text: "The fatigue truck takes a dynamic load allowance of 15%.", clause: aashto.FATIGUE_LOAD }),
    ),
    ...about(
      ({ detail }) => detail.counted?.crossing?.place.impact && detail.input.crossing?.impact === undefined,
      (names) => ({
        text: `At ${names} every train is given all of the rating's impact, with no reduction for fatigue.`,
      }),
    ),
    ...about(
      ({ detail }) => detail.counted?.crossing?.parts.some((it) => !isTruck(it.vehicle)),
      () => ({ text: "Trains are checked on the AASHTO curves, and not by AREMA's own rules for fatigue." }),
    ),
  ];
}

function vehicleAssumption({ id, name, note = "", clause }: NamedVehicle): Assumption {
  return id === aashto.FATIGUE_TRUCK
    ? { text: "The fatigue truck has axles of 8, 32 and 32 kip, at 14 ft and 30 ft.", clause: aashto.FATIGUE_LOAD }
    : { text: `${name}, for fatigue. ${note}`.trim(), clause };
}

function lifeAssumptions({ input }: Fatigue, about: About, display: Display): Assumption[] {
  const share = display.text({ value: input.compressionFactor, measure: "percent" });
  const hasKnownMean = ({ detail }: Evaluation): unknown =>
    !detail.isMeanUnknown && (detail.counted?.trace ?? detail.input.cycles?.some((it) => it.mean !== undefined));
  return [
    ...about(
      (it) => it.life,
      () => ({
        text: "Each detail's category is the engineer's. The design S-N curve is used, with a slope of 3.",
        clause: aashto.DETAIL_CATEGORIES,
      }),
    ),
    ...about(
      (it) => it.life,
      () => ({
        text: "Damage adds by Miner's rule. Every cycle counts, however small, unless the largest is within the threshold.",
        clause: miner.MINER,
      }),
    ),
    ...about(hasKnownMean, () => ({
      text: `Of the part of a cycle that is in compression, ${share} does damage. The infinite-life check counts the whole compressive part, which is conservative.`,
      clause: miner.COMPRESSION_RULE,
    })),
    ...about(
      (it) => it.detail.isMeanUnknown,
      (names) => ({
        text: `The dead-load stress at ${names} is not given, so the whole of each range does damage. This is conservative.`,
      }),
    ),
    ...about(
      (it) => (hasKnownMean(it) || it.goodman) && it.detail.deadLoadStress === 0,
      (names) => ({
        text: `No dead-load stress is added at ${names}. Tension from dead load would raise the mean stress, and leave less of each cycle in compression.`,
      }),
    ),
    ...about(
      (it) => it.life?.infinite,
      (names) => ({
        text: `The steel at ${names} is protected from corrosion, so ranges within the threshold give an infinite life.`,
        clause: aashto.INFINITE_LIFE,
      }),
    ),
    ...about(
      (it) => it.detail.isCorrosive,
      (names) => ({
        text: `The setting at ${names} is corrosive, so there is no threshold. The S-N curve is otherwise the one for steel in air, and the true life may be shorter.`,
        clause: miner.CORROSION,
      }),
    ),
    ...about(
      (it) => it.life?.years,
      () => ({
        text:
          "Past traffic is taken as equal to today's, in number and weight. The finite-life check holds today's traffic over the " +
          "design life. Any growth shortens only the remaining life.",
        clause: aashto.FINITE_LIFE,
      }),
    ),
  ];
}

function enduranceAssumptions({ enduranceLimit: input }: FatigueInput): Assumption[] {
  if (typeof input !== "object") return [];
  const { temperature, miscellaneous, finish, reliability } = input;
  const sentences = [
    "The endurance limit is estimated by Marin's equation, for the base metal, with no notch at the weld.",
    temperature === undefined && "The steel is taken to be at 70 °F.",
    (temperature ?? Infinity) < marin.ROOM_TEMPERATURE &&
      "The temperature factor was fitted from 70 °F up. It is extended below that, where it lowers the limit.",
    miscellaneous === undefined && "The factor for other effects is 1.",
    !marin.RELIABILITIES.some(([it]) => Math.abs(it - reliability) <= ROUNDOFF) &&
      "The reliability is rounded up to the next value in the table.",
  ];
  const ground = {
    text: "The surface coefficient for a ground finish is taken as 1.34. The report prints 1.43, which gives a higher limit and seems to be a misprint.",
    clause: marin.GROUND_FINISH,
  };
  return [{ text: sentences.filter(Boolean).join(" "), clause: marin.MARIN }, ...when(finish === "ground", ground)];
}

function goodmanAssumptions({ input }: Fatigue, about: About): Assumption[] {
  return [
    ...about(
      (it) => it.goodman,
      () => ({
        text:
          `The Goodman check requires a factor of safety of ${input.safetyFactor}, on the Goodman line and the yield lines alike. ` +
          "The Goodman line is extended into compression, so a compressive mean allows an amplitude above the endurance limit.",
        clause: goodman.GOODMAN,
      }),
    ),
    ...about(
      (it) => it.goodman && it.goodman.study.length > 1,
      () => ({
        text:
          `In the Goodman check, stresses that are given with no load factor are taken to include the factor of ${input.loadFactors.infiniteLife}. ` +
          "For other load factors, the live-load stresses are scaled in proportion.",
        clause: goodman.YIELD_LINES,
      }),
    ),
    ...about(
      (it) => it.goodman && !it.detail.input.principalStress,
      (names) => ({
        text: `At ${names} the Goodman check takes the extremes of the history, in place of the principal stress, which may be greater.`,
      }),
    ),
    ...about(
      (it) => it.detail.input.retrofit,
      () => ({
        text:
          "A strip compresses a piece of web of the given width, which bends freely. The strip adds no stiffness, so the stress range, " +
          "and the life by the S-N curve, are the same after the retrofit.",
        clause: goodman.RETROFIT,
      }),
    ),
    ...about(
      (it) => it.detail.input.retrofit?.losses === goodman.PRESTRESS_LOSS,
      () => ({
        topic: "Repairs",
        text: "A loss of 10% of the prestress is allowed for. The report's one test lost 10.4% in two days, and no longer test was made.",
        clause: goodman.LOSSES,
      }),
    ),
    ...about(
      (it) => it.detail.input.retrofit?.strip?.allowed === goodman.STRIP_ALLOWED,
      () => ({
        topic: "Repairs",
        text: "A strip may be stressed to half of its strength. The report gives no limit: confirm this with the maker.",
      }),
    ),
  ];
}

export function assumptionsOf(
  fatigue: Fatigue,
  ranked: readonly Evaluation[],
  vehicles: readonly NamedVehicle[],
  display: Display,
): Assumption[] {
  const about: About = (applies, state) => {
    const ids = ranked.filter(applies).map((it) => it.detail.id);
    if (ids.length === 0) return [];
    return [state(ids.length > 1 && ids.length === ranked.length ? "every detail" : listOf(ids))];
  };
  return [
    ...under("Loads", loadingAssumptions(fatigue, about, display)),
    ...under("Loads", vehicles.map(vehicleAssumption)),
    ...lifeAssumptions(fatigue, about, display),
    ...under("Materials", enduranceAssumptions(fatigue.input)),
    ...goodmanAssumptions(fatigue, about),
  ];
}

export function exclusionsOf({ details }: Fatigue): string[] {
  const hasCrossing = details.some((it) => it.counted?.crossing);
  const hasRetrofit = details.some((it) => it.input.retrofit);
  return [
    "Fatigue of details that are not listed, the growth of cracks that already exist, and brittle fracture.",
    ...when(hasCrossing, "Stress from the distortion of a web, in a computed history."),
    ...when(hasRetrofit, "The retrofit's clamps, holders and adhesive, and the fatigue of the web's other face."),
  ];
}
