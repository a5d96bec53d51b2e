import { STATICS } from "../../../calc/citation.ts";
import { within } from "../../../calc/error.ts";
import { given, type Term } from "../../../calc/term.ts";
import * as lrfd from "../../../provisions/aashto/lrfd-steel.ts";
import { bendingSystemFactor } from "../../../provisions/aashto/lrfr.ts";
import type { LimitState } from "../../../rating/method.ts";
import { atEachLrfrLevel, type LrfrLocation } from "../../../rating/methods/aashto-lrfr.ts";
import { lazily, type MemberCheck } from "../../../rating/structure.ts";
import type { Block } from "../../../report/blocks.ts";
import { MEMBERS } from "../../highway/layout.ts";
import { averageSpacing } from "../../highway/superstructure.ts";
import { extentText, SAME_PLACE } from "../../steel-beam/beam.ts";
import { boltCapacity, boltForce } from "../../steel-beam/bolted-plate.ts";
import { SIDES } from "../../steel-beam/schema.ts";
import { isGiven } from "../../steel-beam/section.ts";
import type { Extent } from "../../steel-beam/shape.ts";
import { partsTable } from "../../steel-beam/sheets.ts";
import type { Force } from "../model/lane-effects.ts";
import { plasticTable } from "../sheets/plastic-table.ts";
import { deadForces, liveForce, liveReaction, type RatedGirder, type RatedStretch, worstPlace } from "./girder.ts";
import { compositeSection, drilledStress, stressesIn } from "./stresses.ts";
import { type EndCheck, endStrength, shearOf } from "./web.ts";

/* Each check of a girder, in each stretch of its length. */

/** "in girder 3, 4 to 9 ft, bottom flange" */
function placeOf(
  { name, beam, display }: RatedGirder,
  stretch: Extent & { failure?: string | undefined },
  part?: string,
): string {
  const isWhole = stretch.to - stretch.from > beam.length - SAME_PLACE;
  return [`in ${name}`, !isWhole && extentText(stretch, display), stretch.failure ?? part].filter(Boolean).join(", ");
}

/** A stretch that is cut through or out of service has no strength. */
function capacityOf(failure: string | undefined, strength: Term): LrfrLocation["capacity"] {
  const term = failure
    ? given(strength.symbol, `No strength, since ${failure}`, 0, strength.measure, STATICS)
    : strength;
  return atEachLrfrLevel(() => term);
}

const systemOf = ({ bridge: { lines } }: RatedGirder): LimitState => ({
  systemFactor: bendingSystemFactor(lines.length, averageSpacing(lines)),
});

function forcesOn(
  girder: RatedGirder,
  force: Force,
  extent: Extent,
  tables: () => Block[],
): Pick<LrfrLocation, "dead" | "live"> {
  const at = worstPlace(girder.beam, force, extent);
  return {
    dead: deadForces(girder, force, at).whole,
    live: (truck) => {
      const demand = liveForce(girder, force, at, truck);
      return { ...demand, evidence: () => [...tables(), ...demand.evidence()] };
    },
  };
}

/** A weak stretch lets its whole unbraced length buckle, so it is also held to the greatest moment within that reach. */
function bending(girder: RatedGirder, stretch: RatedStretch): LrfrLocation[] {
  const { beam, display, setting } = girder;
  const { section, failure, from, to } = stretch;
  const { M_n, M_cr, plastic } = stretch.bending();
  const elastic = (): Block[] =>
    [...new Set(SIDES.map((side) => section.forFiber(side)))]
      .filter((it) => !isGiven(it.shape))
      .map((it) => partsTable(it, display));
  const limitState = systemOf(girder);
  const tables = (): Block[] => [...(stretch.bending().isComposite ? [] : elastic()), plasticTable(plastic, display)];
  const own = {
    location: placeOf(girder, stretch),
    capacity: capacityOf(failure, M_n),
    limitState,
    ...forcesOn(girder, "moment", stretch, tables),
  };

  const L_b = setting.bracing?.L_b.value ?? 0;
  const reach = { from: from - L_b, to: to + L_b };
  if (!M_cr || failure || worstPlace(beam, "moment", reach) <= worstPlace(beam, "moment", stretch)) return [own];
  const location = placeOf(girder, stretch, "in lateral buckling");
  return [
    own,
    { location, capacity: capacityOf(failure, M_cr), limitState, ...forcesOn(girder, "moment", reach, elastic) },
  ];
}

function shear(girder: RatedGirder, stretch: RatedStretch): LrfrLocation[] {
  const { section, failure } = stretch;
  const forces = forcesOn(girder, "shear", stretch, () => []);
  return section.webPlates.map((plate, i) => ({
    location: placeOf(girder, stretch, i > 0 ? plate.part : undefined),
    capacity: capacityOf(failure, shearOf(plate, girder.setting.F_y)),
    ...forces,
  }));
}

function yielding(girder: RatedGirder, stretch: RatedStretch): LrfrLocation[] {
  const { slab, F_y } = girder.setting;
  const capacity = capacityOf(stretch.failure, (slab ? lrfd.compositeServiceStress : lrfd.serviceStress)({ F_y }));
  return SIDES.toReversed()
    .flatMap((side) => stressesIn(girder, stretch, side))
    .map(({ part, ...stresses }) => ({
      location: placeOf(girder, stretch, part),
      capacity,
      limitState: "service",
      ...stresses,
    }));
}

function netSection(girder: RatedGirder, stretch: RatedStretch): LrfrLocation[] {
  const allowed = drilledStress(stretch.shape, girder.setting.F_y, girder.bridge.girders.steel.Fu);
  if (!allowed) return [];
  return stressesIn(girder, stretch, "bottom").map(({ part, ...stresses }) => ({
    ...{ location: placeOf(girder, stretch, part), capacity: capacityOf(stretch.failure, allowed) },
    ...{ limitState: systemOf(girder), ...stresses },
  }));
}

/** The bolts carry the shear flow of the dead load too, on whichever section gives more of it. */
function plateBolts(girder: RatedGirder, stretch: RatedStretch): LrfrLocation[] {
  const {
    beam,
    setting: { slab },
  } = girder;
  const at = worstPlace(beam, "shear", stretch);
  return stretch.shape.repair.acting.flatMap((plate) =>
    [stretch.section, ...(slab ? [compositeSection(stretch.section, slab)] : [])].map((section): LrfrLocation => {
      const onBolt = (V: Term): Term => boltForce(section, plate, V, { symbol: V.symbol.replace("V", "P") });
      const { whole } = deadForces(girder, "shear", at);
      return {
        location: placeOf(girder, stretch, `${plate.side} plate`),
        capacity: capacityOf(stretch.failure, boltCapacity(beam, plate, [stretch])),
        dead: "DC" in whole ? { DC: onBolt(whole.DC), DW: onBolt(whole.DW) } : onBolt(whole),
        live: (truck) => {
          const { term, evidence } = liveForce(girder, "shear", at, truck);
          return { term: onBolt(term), evidence };
        },
      };
    }),
  );
}

/** The stretches within one depth of each support. */
export function endsOf(girder: RatedGirder): { name: string; stretches: RatedStretch[] }[] {
  const { length, keys } = girder.beam;
  const reach = keys.section.depth - SAME_PLACE;
  return [
    { name: "first", stretches: girder.stretches().filter(({ from }) => from < reach) },
    { name: "second", stretches: girder.stretches().filter(({ to }) => length - to < reach) },
  ];
}

/** Whether the web or the bottom flange has a loss. */
export const isThinned = ({ shape }: RatedStretch): boolean => shape.losses.some(({ part }) => part !== "top flange");

/** An end that has stiffeners is not rated, unless it is corroded and is being tried without them. */
function overBearings(girder: RatedGirder, check: EndCheck): LrfrLocation[] {
  const { bearingLength, bearingStiffeners } = girder.bridge.girders;
  if (bearingLength === undefined) return [];
  return endsOf(girder)
    .filter(({ stretches }) => !bearingStiffeners || (girder.ignoresStiffeners && stretches.some(isThinned)))
    .map(({ name, stretches }) => {
      const { failure } = stretches.find((it) => it.failure) ?? {};
      const strength = endStrength(
        check,
        stretches.map((it) => it.shape),
        girder.setting.F_y,
        bearingLength,
      );
      return {
        location: `in ${girder.name}, over the ${name} support`,
        capacity: capacityOf(failure, strength),
        dead: deadForces(girder, "shear", 0).whole,
        live: (truck) => liveReaction(girder, truck),
      };
    });
}

type Locate = (girder: RatedGirder) => LrfrLocation[];

const inEveryStretch =
  (locate: (girder: RatedGirder, stretch: RatedStretch) => LrfrLocation[]): Locate =>
  (girder) =>
    girder.stretches().flatMap((stretch) => locate(girder, stretch));

const CHECKS = {
  bending: inEveryStretch(bending),
  shear: inEveryStretch(shear),
  yielding: inEveryStretch(yielding),
  "net section": inEveryStretch(netSection),
  "plate bolts": inEveryStretch(plateBolts),
  "web yielding": (girder) => overBearings(girder, "web yielding"),
  "web crippling": (girder) => overBearings(girder, "web crippling"),
} satisfies Record<string, Locate>;

export type GirderCheck = keyof typeof CHECKS;

export const GIRDER_CHECKS = Object.keys(CHECKS) as GirderCheck[];

/** One check of some girders, as one member. */
export function girderCheck(member: string, girders: readonly RatedGirder[], check: GirderCheck): MemberCheck {
  return lazily(member, "girder", check, () => within(`${member}, ${check}`, () => girders.flatMap(CHECKS[check])));
}

export const stringerChecks = (girders: readonly RatedGirder[]): MemberCheck[] =>
  GIRDER_CHECKS.flatMap((check) =>
    MEMBERS.map((member) =>
      girderCheck(
        member,
        girders.filter((it) => it.member === member),
        check,
      ),
    ),
  );
