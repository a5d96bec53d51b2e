import { GEOMETRY } from "../../../calc/citation.ts";
import { groupBy, itemAt, sum } from "../../../calc/lists.ts";
import { given, type Term } from "../../../calc/term.ts";
import * as lrfd from "../../../provisions/aashto/lrfd-steel.ts";
import { railingLoad } from "../../../provisions/aashto/timber-stringers.ts";
import { HL93 } from "../../../provisions/vehicles/trucks.ts";
import { deadLoadOf, edgeOf, type LineLoads, railingOf, sumOfLoads } from "../../highway/dead-load.ts";
import { leverRule } from "../../highway/distribution.ts";
import { girdersText, type Member, placed, type Placed } from "../../highway/layout.ts";
import { heaviestArea } from "../../steel-beam/beam.ts";
import type { Stringer } from "../load.ts";
import type { BuiltBridge } from "../schema.ts";
import { type Shares, sharesOf } from "./distribution.ts";

export interface GirderLoads extends LineLoads {
  /** The part of DC that the steel carries before a slab hardens. */
  readonly early: Term;
  /** The rest of DC. */
  readonly railing: Term | undefined;
}

/** Girders that are alike in their steel, their damage and their loads. */
export interface LoadedStringer {
  /** "girders 2 to 9 of span 1" */
  readonly name: string;
  readonly member: Member;
  /** The first of the `beams`. */
  readonly beam: Stringer;
  readonly beams: readonly Stringer[];
  readonly dead: GirderLoads;
  readonly shares: Shares;
  /** The width of a composite slab that acts with the girder. */
  readonly slabWidth: number | undefined;
}

/** At its heaviest section, with no loss deducted. */
export function ownWeight({ girders }: BuiltBridge, beam: Stringer): Term {
  return lrfd.beamWeight({
    A: given("A_max", "Area of the heaviest section", heaviestArea(beam), "area", GEOMETRY),
    gamma_s: lrfd.STEEL_UNIT_WEIGHT,
    k: given("k_a", "Allowance for diaphragms and details", girders.weightAllowance ?? 0, "number"),
  });
}

/** An exterior girder carries its whole railing. A concrete slab also gives each interior girder an equal share. */
function railingOn(bridge: BuiltBridge, girder: Placed): Term | undefined {
  const { deck, lines } = bridge;
  const q_r = railingOf(deck);
  if (q_r.value === 0) return undefined;
  const edge = edgeOf(bridge, girder);
  if (edge) return railingLoad({ q_r, ...edge });
  return deck.type === "concrete"
    ? lrfd.sharedRailing({ q_r, N_g: given("N_g", "Girders", lines.length, "number") })
    : undefined;
}

function deadLoadsOn(bridge: BuiltBridge, girder: Placed, weight: Term): GirderLoads {
  const { DC, DW } = deadLoadOf({ ...bridge, deck: { ...bridge.deck, railing: 0 } }, girder, [weight]);
  const railing = railingOn(bridge, girder);
  if (!railing) return { DC, DW, early: DC, railing };
  const early = { ...DC, symbol: "w_DC1", title: "Girder and deck" };
  return { DC: sumOfLoads([early, railing], DC.symbol, DC.title), DW, early, railing };
}

/** `asGiven` has the deck's width as the file gives it, so that a wider deck that is only tried adds no strength. */
export function loadedStringers(bridge: BuiltBridge, beams: readonly Stringer[], asGiven = bridge): LoadedStringer[] {
  const girders = placed(bridge.lines);
  const sameInEverySpan = ({ number, length, losses, outOfService, bolted }: Stringer): string =>
    JSON.stringify([number, length, losses, outOfService, bolted]);
  const each = groupBy(beams, sameInEverySpan).map((alike) => {
    const beam = alike[0];
    const girder = itemAt(girders, beam.number - 1);
    const slabWidth = sum([girder.before, girder.after], (bay) => (bay === undefined ? asGiven.overhang : bay / 2));
    const [dead, shares] = [deadLoadsOn(bridge, girder, ownWeight(bridge, beam)), sharesOf(bridge, girder, beam)];
    const loads = [dead.DC, dead.DW, shares.moment(HL93), shares.shear(HL93), leverRule(bridge, girder, 1)];
    const key =
      sameInEverySpan({ ...beam, number: 0 }) + girder.member + loads.map(({ value }) => value.toPrecision(10)).join();
    return {
      key,
      member: girder.member,
      beam,
      beams: alike,
      dead,
      shares,
      slabWidth: bridge.deck.composite ? slabWidth : undefined,
    };
  });
  return groupBy(each, ({ key }) => key).map((alike) => ({
    ...alike[0],
    beams: alike.flatMap((it) => it.beams),
    name: girdersNamed(bridge, alike),
  }));
}

/** "girders 2 and 3 of span 1; girder 5 of span 2" */
export function girdersNamed(bridge: BuiltBridge, girders: readonly Pick<LoadedStringer, "beams">[]): string {
  const all = girders.flatMap((it) => it.beams);
  return girdersText(bridge, (span) =>
    all
      .filter((it) => it.span === span)
      .map((it) => it.number)
      .sort((a, b) => a - b),
  );
}
