import { GEOMETRY } from "../../../calc/citation.ts";
import type { Arguments, Formula } from "../../../calc/formula.ts";
import { type NonEmpty, sum } from "../../../calc/lists.ts";
import { once } from "../../../calc/once.ts";
import { exceeds } from "../../../calc/quantity.ts";
import { given, type Term } from "../../../calc/term.ts";
import * as lrfd from "../../../provisions/aashto/lrfd-distribution.ts";
import * as aashto from "../../../provisions/aashto/wheel-loads.ts";
import * as fanous from "../../../provisions/colorado/fanous.ts";
import type { Truck } from "../../../provisions/vehicles/trucks.ts";
import { when } from "../../../report/when.ts";
import { overhangOf } from "../../highway/dead-load.ts";
import { effectiveSpacing, type Inertias, lanesByDeck, leverRule } from "../../highway/distribution.ts";
import { equalShareAmong } from "../../highway/lrfr.ts";
import { averageSpacing } from "../../highway/superstructure.ts";
import type { StringerBridge } from "../schema/index.ts";
import type { Method } from "../schema/keys.ts";
import type { Girder, GirderLayout } from "./layout.ts";

/** The wheel lines that a girder carries. */
export interface Factors {
  readonly moment: Term;
  readonly shear: Term;
  /** An equal share. */
  readonly least: Term;
  /** For a wheel over a support. */
  lever(): Term;
}

export function divisorOf({ deck, lanes, distribution }: StringerBridge): Term {
  const [own, tabulated] = [distribution.divisor, aashto.divisor(deck.type, deck.thickness, lanes)];
  if (own === undefined) return tabulated;
  const clause = exceeds(own, tabulated.value) ? aashto.OTHER_DIVISORS : undefined;
  return given("D", "Divisor for one wheel line, from the bridge file", own, "distance", clause);
}

/** Whether an interior girder's neighbors are too far away for S/D alone. */
export function isWidelySpaced(bridge: StringerBridge, { before, after }: Girder): boolean {
  return before !== undefined && after !== undefined && (before + after) / 2 > aashto.widestSpacing(bridge.lanes);
}

/** One girder, among the girders that it shares the load with. */
export interface Place {
  readonly girders: NonEmpty<Girder>;
  readonly girder: Girder;
}

const inertiaOf = ({ width, depth }: Girder): number => (width * depth ** 3) / 12;

function inertiasOf({ girders, girder }: Place): Inertias {
  const index = girders.indexOf(girder);
  const withNeighbors = girders.slice(Math.max(index - 1, 0), index + 2);
  const means = [girders, withNeighbors].map((some) => sum(some, inertiaOf) / some.length);
  return { own: inertiaOf(girder), mean: Math.min(...means) };
}

const spacingAt = (bridge: StringerBridge, place: Place): Term =>
  effectiveSpacing(bridge, place.girder, inertiasOf(place));

/** Whether the girders differ in their spacing or their size. */
export const isUneven = ({ girders }: StringerBridge): boolean =>
  [girders.spacing, girders.width, girders.depth].some((values) => exceeds(Math.max(...values), Math.min(...values)));

function codeFactor(bridge: StringerBridge, place: Place, isLever: boolean): Term {
  const { girder } = place;
  const args = { S: spacingAt(bridge, place), D: divisorOf(bridge) };
  const both = (): Arguments => ({
    g_lever: leverRule(bridge, girder),
    g_SD: aashto.wheelFraction(args, { symbol: "g_SD", title: "Wheel lines, by S/D" }),
  });
  if (girder.member === "exterior girder") return aashto.exteriorFraction(both());
  if (isWidelySpaced(bridge, girder) && !isLever) return aashto.wideFraction(both());
  if (!isLever) return aashto.wheelFraction(args);
  // The lever rule knows nothing of stiffness, and under a sidewalk it gives a girder no load and so no rating.
  const lever = leverRule(bridge, girder);
  return isUneven(bridge) || lever.value === 0 ? aashto.wideFraction(both()) : lever;
}

/** What puts some spans outside the range of the Fanous equations. */
export function outsideFanousRange(bridge: StringerBridge, { length, lost }: GirderLayout): string[] {
  const { deck, overhang } = bridge;
  const S = averageSpacing(bridge.lines);
  const { span, spacing, thinnestDeck, overhangPerSpacing } = fanous.FANOUS_RANGE;
  const isOutside = (value: number, [least, most]: readonly [number, number]): boolean =>
    exceeds(least, value) || exceeds(value, most);
  return [
    ...when(isOutside(length, span), "its span"),
    ...when(isOutside(S, spacing), "its spacing"),
    ...when(exceeds(thinnestDeck, deck.thickness), "its thin deck"),
    ...when(exceeds(overhang, overhangPerSpacing * S), "its overhang"),
    ...when(isUneven(bridge), "its uneven girders"),
    ...when(lost.length, "a lost girder"),
  ];
}

/** The methods that a girder takes the greatest load from. Outside their range, the Fanous equations get a second method. */
export function methodsFor(bridge: StringerBridge, method: Method, layout: GirderLayout): Method[] {
  if (method !== "fanous" || outsideFanousRange(bridge, layout).length === 0) return [method];
  return [method, bridge.girders.timber.E === undefined ? "lever-rule" : "grillage"];
}

function fanousFactors(bridge: StringerBridge, place: Place, L: Term): Pick<Factors, "moment" | "shear"> {
  const { girder } = place;
  const geometry = {
    S: spacingAt(bridge, place),
    L,
    W_c: given("W_c", "Width of the bridge", bridge.deckWidth, "distance", GEOMETRY),
    N_g: given("N_g", "Number of girders", bridge.girders.count, "number"),
  };
  const worst = (name: fanous.FanousCase, calibrated: Formula, more?: (isOneLane: boolean) => Arguments): Term => {
    const loaded = (isOneLane: boolean): Term => {
      const mark = isOneLane ? "S" : "M";
      const constants = fanous.fanousConstants(name, isOneLane);
      const LDF = calibrated({ ...geometry, ...constants, ...more?.(isOneLane) }, { symbol: `LDF_${mark}` });
      return fanous.adjustedFactor({ ...constants, LDF }, { symbol: `g_${mark}` });
    };
    return bridge.lanes === 1 ? loaded(true) : aashto.greaterFraction({ g_1: loaded(true), g_2: loaded(false) });
  };
  if (girder.member === "interior girder") {
    return {
      moment: worst("interior moment", fanous.interiorMoment),
      shear: worst("interior shear", fanous.interiorShear),
    };
  }
  const d_e = overhangOf(bridge, girder);
  const allTrucks = leverRule(bridge, girder);
  const oneTruck = bridge.road.trucks > 1 ? leverRule(bridge, girder, 1, "g_lever_S") : allTrucks;
  return {
    moment: worst("exterior moment", fanous.exteriorMoment, () => ({ d_e })),
    shear: worst("exterior shear", fanous.exteriorShear, (isOneLane) => ({ g: isOneLane ? oneTruck : allTrucks })),
  };
}

/** One check stands for all interior girders that are alike, so a wheel is put over each, wherever the curbs are. */
function leverOverSupport(bridge: StringerBridge, girder: Girder): Term {
  const { road } = bridge;
  const reach = road.trucks * road.width;
  const open = { ...road, from: girder.y - reach, to: girder.y + reach };
  return leverRule(girder.member === "interior girder" ? { ...bridge, road: open } : bridge, girder);
}

/** Under allowable stress. */
export function factorsOf(bridge: StringerBridge, method: Exclude<Method, "grillage">, place: Place, L: Term): Factors {
  const least = aashto.equalShare({
    N_t: given("N_t", "Trucks abreast", bridge.road.trucks, "number", GEOMETRY),
    N_g: given("N_s", "Girders that carry load", place.girders.length, "number", GEOMETRY),
  });
  const lever = once(() => leverOverSupport(bridge, place.girder));
  const atLeastEqual = (g: Term): Term =>
    exceeds(least.value, g.value) ? aashto.greaterFraction({ g_1: { ...g, symbol: "g_0" }, g_2: least }) : g;
  if (method === "fanous") {
    const { moment, shear } = fanousFactors(bridge, place, L);
    return { moment: atLeastEqual(moment), shear: atLeastEqual(shear), least, lever };
  }
  const g = atLeastEqual(codeFactor(bridge, place, method === "lever-rule"));
  return { moment: g, shear: g, least, lever };
}

/** LRFR's table is for glulam panels on glulam girders, so on sawn girders the panels count as nail-laminated. */
export const tabulatedDeck = ({ deck, girders }: StringerBridge): lrfd.TabulatedDeck =>
  deck.type === "glulam-panel" && (girders.type ?? "sawn") === "sawn" ? "nail-laminated" : deck.type;

/** Under LRFR. The lever rule knows nothing of stiffness, so uneven girders take the table's factor if that is greater. */
export function lanesOf(bridge: StringerBridge, method: Method, place: Place): ((truck: Truck) => Term)[] {
  const isLever = method === "lever-rule";
  return [...when(isLever, undefined), ...when(!isLever || isUneven(bridge), tabulatedDeck(bridge))].map((deck) =>
    lanesByDeck(bridge, deck, place.girder, place.girders.length, inertiasOf(place)),
  );
}

/** The girders together carry every truck. A special permit crosses alone. */
export const equalLanes = ({ road }: StringerBridge, girders: number, truck: Truck): Term =>
  equalShareAmong(girders)(truck.permit ? 1 : road.trucks);
