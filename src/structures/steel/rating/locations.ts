import type { Display } from "../../../calc/display.ts";
import { required } from "../../../calc/lists.ts";
import { given, type Term } from "../../../calc/term.ts";
import { deflectionLimit } from "../../../provisions/arema/steel.ts";
import { withWind } from "../../../provisions/mechanics/bolted-plate.ts";
import * as mechanics from "../../../provisions/mechanics/girders.ts";
import type { NamedVehicle } from "../../../provisions/vehicles/rolling-stock.ts";
import { EFFECT_MEASURES, type Forces, GIVEN } from "../../../rating/given-forces.ts";
import type { RailwayLocation } from "../../../rating/methods/arema.ts";
import type { Block } from "../../../report/blocks.ts";
import type { Condition } from "../../../report/rating.ts";
import { loadPositionBlock } from "../../common/load-position.ts";
import { extentText } from "../../steel-beam/beam.ts";
import { deadStress, type Fiber, fibersOf, partLeftByJack } from "../../steel-beam/bolted-plate.ts";
import type { Side } from "../../steel-beam/schema.ts";
import { isGiven, type SteelSection } from "../../steel-beam/section.ts";
import type { Extent } from "../../steel-beam/shape.ts";
import { partsTable } from "../../steel-beam/sheets.ts";
import { lengthTerm } from "../model/dead-load.ts";
import type { SectionStretch } from "../model/index.ts";
import { shortName } from "../model/piece.ts";
import { type Allowable, allowableCompression, allowableShear, allowableTension, noStrength } from "./allowables.ts";
import { type Action, forceOf, INFLUENCE, SYMBOLS } from "./effects.ts";
import type { AnalyzedPiece, Member } from "./members.ts";

/** One member in one condition. */
export interface MemberInCondition {
  readonly member: Member;
  readonly condition: Condition;
  readonly forces: Forces;
  readonly display: Display;
}

/** A check of one stress over one stretch. */
export interface StressLocation extends RailwayLocation {
  readonly action: Action;
  readonly isCompression: boolean;
  readonly dead: Term;
  /** The modulus or area that the force is divided by. */
  readonly resisting: Term;
}

export type Effect = keyof typeof SYMBOLS;

export function locationOf(
  { member, display }: MemberInCondition,
  { piece }: AnalyzedPiece,
  part: string,
  extent: Extent,
): string {
  const isWhole = extent.from === 0 && extent.to === piece.length;
  return `in the ${part}${member.pieces.length > 1 ? ` of ${shortName(piece)}` : ""}${isWhole ? "" : `, ${extentText(extent, display)}`}`;
}

/** A given effect is the member's greatest. Elsewhere it is in proportion to the computed one. */
function orGiven(value: number | undefined, effect: Effect, computed: Term, greatest: () => number): Term {
  if (value === undefined) return computed;
  const { symbol, title, measure } = computed;
  const ratio = computed.value / greatest();
  if (Math.abs(ratio - 1) < 1e-9) return given(symbol, title, value, measure, GIVEN);
  const X = given(`${symbol}_max`, `${title}, greatest`, value, measure, GIVEN);
  const rho = given(
    `rho_${symbol.endsWith("D") ? "D" : "L"}`,
    "Computed here, over the greatest",
    ratio,
    "number",
    INFLUENCE,
  );
  return mechanics.inProportion[effect]({ X, rho }, { symbol, title });
}

function greatestIn({ pieces }: Member, value: (piece: AnalyzedPiece, whole: Extent) => number): number {
  return Math.max(...pieces.map((it) => value(it, { from: 0, to: it.piece.length })));
}

/** The computed effect that a given one stands for. */
export function greatestLive(member: Member, condition: Condition, vehicle: NamedVehicle, effect: Effect): number {
  return greatestIn(member, ({ effects }, whole) =>
    effect === "deflection"
      ? effects.deflection(condition, vehicle).value
      : effects.live(effect === "moment" ? "sagging" : effect, whole, vehicle).value,
  );
}

/** A piece's forces in an extent, before impact: computed, or from the ones that the bridge file gives. */
export function forcesIn(
  { member, condition, forces }: MemberInCondition,
  { effects, amplification: { wind } }: AnalyzedPiece,
  action: Action,
  extent: Extent,
): { dead: Term; wind: Term | undefined; live(vehicle: NamedVehicle): Term } {
  const force = forceOf(action);
  const main = action === "hogging" ? "sagging" : action;
  const term = (load: string, title: string, value: number): Term =>
    given(`${SYMBOLS[force]}_${load}`, title, value, EFFECT_MEASURES[force], INFLUENCE);
  const find = (load: string): number | undefined => forces.find(member.name, load, force);
  return {
    dead: orGiven(find("dead"), force, effects.dead(action, extent), () =>
      greatestIn(member, (it, whole) => it.effects.dead(main, whole).value),
    ),
    wind:
      wind &&
      mechanics.fromUniformLoad[force](
        {
          w: wind,
          Omega: given(
            "Omega",
            "Area under the influence line",
            effects.uniform(action, extent),
            force === "moment" ? "surface" : "distance",
            INFLUENCE,
          ),
        },
        { symbol: `${SYMBOLS[force]}_W`, title: `Wind ${force}` },
      ),
    live: (vehicle) =>
      orGiven(
        find(vehicle.id),
        force,
        term(
          "L",
          `Live ${action === "hogging" ? "hogging " : ""}${force}, static`,
          effects.live(action, extent, vehicle).value,
        ),
        () => greatestLive(member, condition, vehicle, force),
      ),
  };
}

/** Where a vehicle stands for its greatest force in an extent, unless the bridge file gives that force. */
export function loadPositionBlocks(
  { member, forces, display }: MemberInCondition,
  { effects }: AnalyzedPiece,
  action: Action,
  extent: Extent,
  vehicle: NamedVehicle,
): Block[] {
  const force = forceOf(action);
  if (forces.find(member.name, vehicle.id, force) !== undefined) return [];
  const title = `Greatest ${force} in one ${member.element}`;
  return [loadPositionBlock(title, effects.live(action, extent, vehicle), EFFECT_MEASURES[force], display)];
}

interface Stress {
  readonly part: string;
  readonly isCompression?: boolean;
  readonly action: Action;
  readonly capacity: Allowable;
  readonly resisting: Term;
  /** The section whose table of parts shows the working, if one does. */
  readonly tabulated: SteelSection | undefined;
  /** In a section with a bolted plate, where the dead load and the live load act on different moduli. */
  readonly fiber?: Fiber | undefined;
}

/** A jack lifts the sagging moment only. */
function deadBesidePlate(
  { piece, dead: load }: AnalyzedPiece,
  stretch: SectionStretch,
  action: Action,
  fiber: Fiber,
  { dead, wind }: Omit<ReturnType<typeof forcesIn>, "live">,
): Term {
  const isJacked = action === "sagging" && stretch.section.shape.repair.acting.every((it) => it.isJacked);
  const rho = isJacked ? partLeftByJack((at) => load.effect("moment", at).value, piece.length, stretch) : undefined;
  const f = deadStress(fiber, dead, rho, wind ? "f_b_0" : "f_b_D");
  return wind ? withWind({ f, W: wind, Z: fiber.modulus }, { symbol: "f_b_D" }) : f;
}

function stressLocation(
  rated: MemberInCondition,
  piece: AnalyzedPiece,
  stretch: SectionStretch,
  stress: Stress,
): StressLocation {
  const { display } = rated;
  const { part, action, resisting: Z, tabulated, isCompression = false } = stress;
  const symbol = action === "shear" ? "f_v" : "f_b";
  const { dead, wind, live } = forcesIn(rated, piece, action, stretch);
  const { failure } = stretch;
  const location = locationOf(rated, piece, failure ? "section" : part, stretch) + (failure ? ` (${failure})` : "");
  const capacity = failure ? noStrength(failure) : stress.capacity;
  return {
    ...{ action, capacity, location, isCompression, resisting: Z },
    dead: stress.fiber
      ? deadBesidePlate(piece, stretch, action, stress.fiber, { dead, wind })
      : wind
        ? mechanics.stressWithWind({ X: dead, W: wind, Z }, { symbol: `${symbol}_D` })
        : mechanics.stress({ X: dead, Z }, { symbol: `${symbol}_D`, title: "Dead-load stress" }),
    live: (vehicle) => ({
      term: mechanics.amplifiedStress({ k: piece.multiplier, X: live(vehicle), Z }, { symbol: `${symbol}_L` }),
      evidence: () => [
        ...(tabulated && !isGiven(tabulated.shape) ? [partsTable(tabulated, display)] : []),
        ...loadPositionBlocks(rated, piece, action, stretch, vehicle),
      ],
    }),
  };
}

export function bendingLocations(
  rated: MemberInCondition,
  piece: AnalyzedPiece,
  stretch: SectionStretch,
): StressLocation[] {
  const { section } = stretch;
  const hogs = piece.isInFrame && rated.member.element === "stringer";
  const bends = [["sagging", "bottom", "top"], ...(hogs ? ([["hogging", "top", "bottom"]] as const) : [])] as const;
  return bends.flatMap(([action, tensionSide, compressionSide]) => {
    const stresses = (side: Side, isCompression: boolean): Stress[] =>
      fibersOf(section, side, !isCompression).map((fiber) => ({
        part: `${side} ${fiber.plate ? "bolted plate" : "flange"}${action === "hogging" ? " (hogging)" : ""}`,
        ...{ action, isCompression, resisting: fiber.modulus, tabulated: fiber.section },
        capacity: isCompression ? allowableCompression(piece, section, side, fiber.plate) : allowableTension(piece),
        fiber: section.shape.repair.acting.length > 0 ? fiber : undefined,
      }));
    return [...stresses(tensionSide, false), ...stresses(compressionSide, true)].map((it) =>
      stressLocation(rated, piece, stretch, it),
    );
  });
}

export function shearLocations(
  rated: MemberInCondition,
  piece: AnalyzedPiece,
  stretch: SectionStretch,
): StressLocation[] {
  const { section } = stretch;
  return section.webPlates.map((plate, i) =>
    stressLocation(rated, piece, stretch, {
      part: plate.part,
      action: "shear",
      capacity: allowableShear(piece, section, plate),
      resisting: plate.area,
      tabulated: i > 0 ? section : undefined,
    }),
  );
}

/** The stretch, as built, that holds a shorter one. */
export function builtStretchAt(piece: AnalyzedPiece, { from, to }: Extent): SectionStretch {
  const built = piece.stretches("as-built").find((it) => it.to > (from + to) / 2);
  return required(built, "the section as built");
}

/**
 * The stretches to rate: all of those as built, and then the damaged ones, so that no loss can raise a rating.
 * For the same reason, a corroded section is rated over the whole length that has its losses, whatever others divide it.
 */
export function stretchesToRate(piece: AnalyzedPiece, condition: Condition): SectionStretch[] {
  const damaged = piece.stretches(condition).flatMap((stretch) => {
    if (stretch.failure) return stretch;
    const losses = piece.piece.losses.filter((loss) => stretch.section.shape.losses.includes(loss));
    if (losses.length === 0) return [];
    const extents = [builtStretchAt(piece, stretch), ...losses];
    return { ...stretch, from: Math.max(...extents.map((it) => it.from)), to: Math.min(...extents.map((it) => it.to)) };
  });
  return [...piece.stretches("as-built"), ...damaged];
}

export function deflectionLocation(
  { member, condition, forces, display }: MemberInCondition,
  { piece, effects, multiplier }: AnalyzedPiece,
): RailwayLocation {
  const limit = deflectionLimit({ L: lengthTerm(piece) });
  return {
    location: member.pieces.length > 1 ? `in ${shortName(piece)}` : undefined,
    capacity: { normal: limit, maximum: limit },
    dead: undefined,
    live: (vehicle) => {
      const own = forces.find(member.name, vehicle.id, "deflection");
      // A deflection that is given as built grows with the loss.
      const basis =
        forces.withoutAsBuilt([member.name]).find(member.name, vehicle.id, "deflection") === undefined
          ? "as-built"
          : condition;
      const found = effects.deflection(condition, vehicle);
      const computed = given("Delta_s", "Live deflection, static", found.value, "deflection", INFLUENCE);
      const X = orGiven(own, "deflection", computed, () => greatestLive(member, basis, vehicle, "deflection"));
      return {
        term: mechanics.amplifiedDeflection({ k: multiplier, X }),
        evidence: () =>
          own === undefined ? [loadPositionBlock("Greatest deflection", found, "deflection", display)] : [],
      };
    },
  };
}
