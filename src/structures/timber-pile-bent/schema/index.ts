import { supportsOf } from "../../../analysis/beam.ts";
import { NARROWEST_LANE } from "../../../analysis/lanes.ts";
import { lastOf, mapNonEmpty, type NonEmpty, nonEmpty, required, zip } from "../../../calc/lists.ts";
import { exceeds } from "../../../calc/quantity.ts";
import { given, type Term } from "../../../calc/term.ts";
import { listOf } from "../../../calc/words.ts";
import { checked, type Fault } from "../../../input/fields.ts";
import type { Path } from "../../../input/yaml.ts";
import { DEPTH_TO_FIXITY, usualEccentricity } from "../../../provisions/illinois/rating.ts";
import { HL93, HS20, type Truck } from "../../../provisions/vehicles/trucks.ts";
import { GivenForces } from "../../../rating/given-forces.ts";
import { AASHTO_ASR } from "../../../rating/methods/aashto-asr.ts";
import { withStandardFirst } from "../../../rating/run.ts";
import type { Condition } from "../../../report/rating.ts";
import { when } from "../../../report/when.ts";
import type { Header } from "../../common/kind.ts";
import { eachOf } from "../../highway/numbers.ts";
import { checkFactors } from "../../highway/timber.ts";
import { type Decay, decayOf, type PileDamage, worstSection } from "../model/decay.ts";
import { trucksThatFit } from "../model/lanes.ts";
import { type SpanLoad, typedLoads } from "../model/spans.ts";
import { type BentFile, bentKeys, GIVEN_CONVENTION } from "./keys.ts";

export interface Pile {
  readonly number: number;
  /** "pile 4" */
  readonly name: string;
  readonly diameter: number;
  readonly exposedLength: number;
  readonly damage: readonly PileDamage[];
  /** Its worst section, as inspected and as repaired. */
  readonly decay: Decay | undefined;
  readonly decayLeft: Decay | undefined;
  readonly isReplaced: boolean;
  /** The new piece of a pile that is to be posted: the heights of its ends above the ground. */
  readonly post: { readonly bottom: number; readonly top: number } | undefined;
}

export interface Stringers {
  /** From the center of the road, square to it. */
  readonly offsets: NonEmpty<number>;
  readonly width: number;
  readonly bearingLength?: number | undefined;
}

/** What a frame analysis needs. Positions are along the cap, from its middle. */
export interface Framing {
  readonly cap: NonNullable<BentFile["cap"]>;
  readonly deck: NonNullable<BentFile["deck"]>;
  readonly positions: NonEmpty<number>;
  /** A set for each span, or none. */
  readonly stringers: readonly Stringers[];
  readonly pileModulus: number;
  /** The most trucks abreast. */
  readonly lanes: number;
  /** Whether the live load is spread evenly, and not put at the wheel lines. */
  readonly isUniform: boolean;
}

/** Where the eccentric rating departs from the Illinois report's, to the safe side. */
export interface Reading {
  readonly amplifiesByTotal: boolean;
  readonly takesRealShape: boolean;
}

export interface Bent {
  readonly header: Header;
  readonly file: BentFile;
  readonly piles: NonEmpty<Pile>;
  /** The piles whose loads are known. */
  readonly loaded: readonly Pile[];
  readonly depthToFixity: number;
  /** From the center of the cap to a span's bearing. */
  readonly eccentricity: Term;
  /** One for each span. There are none where the piles' loads are all given. */
  readonly spanLoads: readonly SpanLoad[];
  readonly reading: Reading;
  /** Whether the piles are tried as free to sway. */
  readonly sways?: boolean;
  readonly framing: Framing | undefined;
  readonly trucks: NonEmpty<Truck>;
  readonly given: GivenForces;
}

const DEFAULT_POST = 48;
const SOUND = { damage: [], decay: undefined, decayLeft: undefined, isReplaced: false } as const;

/** A cap of a lower modulus is taken to be timber, which is too flexible to spread the wheels' loads. */
const LEAST_CONCRETE_MODULUS = 2.5e6;

export function pileNamed({ piles }: Bent, name: string): Pile {
  const pile = piles.find((it) => it.name === name);
  return required(pile, name);
}

export function decayIn(pile: Pile, condition: Condition): Decay | undefined {
  return { "as-built": undefined, "as-inspected": pile.decay, "as-repaired": pile.decayLeft }[condition];
}

/** Posting cuts out the damage that lies within the post, and damage that has no position. */
export function damageIn(
  { damage, isReplaced, post, exposedLength }: Pile,
  condition: Condition,
): readonly PileDamage[] {
  if (condition === "as-built" || (condition === "as-repaired" && isReplaced)) return [];
  if (condition === "as-inspected" || !post) return damage;
  const isCutOut = ({ from, length }: PileDamage): boolean =>
    from === undefined ||
    !(exceeds(exposedLength, from + post.top) || exceeds(from + length + post.bottom, exposedLength));
  return damage.filter((it) => it.isUndersize || !isCutOut(it));
}

export function withDamage(pile: Pile, damage: readonly PileDamage[], isReplaced = false): Pile {
  const damaged = { ...pile, damage, isReplaced };
  return { ...damaged, decay: worstSection(damage), decayLeft: worstSection(damageIn(damaged, "as-repaired")) };
}

export const isTimber = (cap: BentFile["cap"]): boolean =>
  cap !== undefined && (cap.timber !== undefined || exceeds(LEAST_CONCRETE_MODULUS, cap.E));

export const hasRepair = ({ repair }: BentFile): boolean =>
  repair !== undefined && repair.pile.length + repair.replace.length > 0;

function checkNumbers(numbers: readonly number[], count: number, pathOf: (i: number) => Path, fault: Fault): void {
  numbers.forEach((number, i) => {
    if (number > count)
      fault(pathOf(i), `names pile ${number}, and the bent has ${count}.`, "Number the piles from 1.");
    else if (numbers.indexOf(number) < i) fault(pathOf(i), `repeats pile ${number}.`, "List each pile once.");
  });
}

function checkDecay({ decay, piles }: BentFile, fault: Fault): void {
  checkNumbers(
    decay.map((it) => it.pile),
    piles.count,
    (i) => ["decay", i, "pile"],
    fault,
  );
  decay.forEach(({ profile, angle }, i) => {
    if (angle !== undefined && profile !== "sector") {
      fault(
        ["decay", i, "angle"],
        `does not go with the ${profile} profile.`,
        "Remove it, or make the profile sector.",
      );
    }
  });
}

function checkPosting({ repair }: BentFile, fault: Fault): void {
  const keys = Object.entries({ method: repair?.method, pile: repair?.pile[0], frp: repair?.frp });
  for (const [key, value] of keys) {
    if (value === undefined && keys.some(([, other]) => other !== undefined))
      fault(["repair", key], "is missing.", "To post a pile, give method, pile and frp.");
  }
}

function pilesOf(file: BentFile, fault: Fault): Pile[] {
  const { piles, repair } = file;
  checkDecay(file, fault);
  checkPosting(file, fault);
  checkNumbers(repair?.pile ?? [], piles.count, () => ["repair", "pile"], fault);
  const lengths = eachOf(piles.exposedLength, piles.count, ["piles", "exposedLength"], fault);
  if (Math.min(...lengths) + (piles.depthToFixity ?? DEPTH_TO_FIXITY.value) < 12)
    fault(["piles", "depthToFixity"], "leaves a pile less than 1 ft long.", "Check it, and exposedLength.");

  const diameters = eachOf(piles.diameter, piles.count, ["piles", "diameter"], fault);
  return zip(diameters, lengths).map(([diameter, exposedLength], i) => {
    const number = i + 1;
    const found = file.decay.find((it) => it.pile === number && it.loss > 0);
    let post: Pile["post"];
    if (repair?.pile.includes(number)) {
      const bottom = repair.aboveGround;
      post = {
        bottom,
        top: bottom + (repair.postLength ?? Math.max(12, Math.min(DEFAULT_POST, exposedLength - bottom))),
      };
      if (exceeds(post.top, exposedLength))
        fault(["repair"], `puts the top of pile ${number}'s post above the cap.`, "Reduce postLength or aboveGround.");
    }
    const damage = found
      ? [{ decay: decayOf(found.profile, found.loss, found.angle), from: undefined, length: Infinity }]
      : [];
    return withDamage({ number, name: `pile ${number}`, diameter, exposedLength, post, ...SOUND }, damage);
  });
}

/** The positions of a row of members, from the middle of the row. */
function centered(spacings: readonly number[]): NonEmpty<number> {
  const row = nonEmpty(supportsOf(spacings));
  return mapNonEmpty(row, (at) => at - lastOf(row) / 2);
}

function stringersOf(deck: NonNullable<BentFile["deck"]>, spans: readonly number[], fault: Fault): Stringers[] {
  for (const key of ["weight", "stringers"] as const) {
    if ((deck[key]?.length ?? 0) > spans.length)
      fault(["deck", key], "has two items, and the bent has one span.", "Give one.");
  }
  const written = (deck.stringers ?? []).map(({ count, spacing, ...sizes }, i, { length }): Stringers => {
    const path = ["deck", "stringers", ...when(length > 1, i)];
    const offsets = centered(eachOf(spacing, count - 1, [...path, "spacing"], fault));
    if (exceeds(2 * lastOf(offsets), deck.width))
      fault(path, "is a row that is wider than the deck.", "Check the count and the spacing.");
    return { ...sizes, offsets };
  });
  return spans.flatMap((_, i) => written[i] ?? written[0] ?? []);
}

function framingOf({ cap, deck, piles, skew, lanes, spans, code }: BentFile, fault: Fault): Framing | undefined {
  if (!cap && !deck) return undefined;
  const { spacing, timber, count } = piles;
  const needed: [Path, unknown][] = [
    [["cap"], cap],
    [["deck"], deck],
    [["piles", "spacing"], spacing],
    [["piles", "timber", "E"], timber.E],
  ];
  for (const [path, value] of needed) {
    if (value === undefined)
      fault(
        path,
        "is missing, and the frame analysis needs it.",
        "Give it, or remove cap and deck and give the loads.",
      );
  }
  if (!cap || !deck || !spacing || timber.E === undefined) return undefined;

  checkFactors(code, cap.factors, (path, ...rest) => fault(["cap", "factors", ...path], ...rest));
  const stringers = stringersOf(deck, spans, fault);
  const positions = centered(eachOf(spacing, count - 1, ["piles", "spacing"], fault));
  if (count < 2) fault(["piles", "count"], "is 1, and a frame needs two piles.", "Give the loads under givenEffects.");
  if (exceeds(2 * lastOf(positions), cap.length))
    fault(["cap", "length"], "is less than the row of piles.", "Check it, and the piles' spacing.");
  if (stringers.some(({ offsets }) => exceeds((2 * lastOf(offsets)) / Math.cos(skew), cap.length)))
    fault(["cap", "length"], "does not reach the outer stringers.", "Check it, the stringers and the skew.");
  if (stringers.length === 0 && deck.width / Math.cos(skew) > cap.length + 1)
    fault(
      ["cap", "length"],
      "is less than the deck's width along the skew.",
      "Check it, the deck's width and the skew.",
    );
  if (exceeds(deck.roadway, deck.width)) fault(["deck", "roadway"], "is wider than the deck.", "Check the two widths.");
  if (exceeds(NARROWEST_LANE, deck.roadway)) fault(["deck", "roadway"], "is too narrow for a truck.", "Check it.");
  return {
    cap,
    deck,
    positions,
    stringers,
    pileModulus: timber.E,
    lanes: Math.min(lanes, trucksThatFit(deck.roadway)),
    isUniform: deck.liveLoad === "uniform" && !isTimber(cap),
  };
}

/** Without a frame, a pile is rated only if its loads are given, and then all of them must be. */
function withGivenLoads(
  piles: readonly Pile[],
  loads: readonly string[],
  { givenEffects }: BentFile,
  given: GivenForces,
  fault: Fault,
): Pile[] {
  if (!givenEffects)
    fault([], "gives no loads on the piles.", "Add cap and deck for a frame analysis, or givenEffects.");
  const loaded = piles.filter(({ name }) => givenEffects?.rows.some((row) => row.member.toLowerCase() === name));
  for (const { name } of loaded) {
    const missing = loads.filter((load) => given.in("as-built").find(name, load, "axial") === undefined);
    if (missing.length > 0)
      fault(
        ["givenEffects", "rows"],
        `has no as-built axial load on ${name} for ${listOf(missing)}.`,
        "Add a row for each, or add cap and deck.",
      );
  }
  return loaded;
}

export const givenEccentricity = (e_b: number): Term => given("e_b", "Eccentricity of the bearing", e_b, "size");

function eccentricityOf({ bearingEccentricity, cap }: BentFile, fault: Fault): Term {
  if (bearingEccentricity === undefined && cap)
    return usualEccentricity({ b: given("b_c", "Width of the cap", cap.width, "size") });
  if (bearingEccentricity === undefined) fault(["bearingEccentricity"], "is missing.", "Give it, or describe the cap.");
  return givenEccentricity(bearingEccentricity ?? 0);
}

function resolve(file: BentFile, fault: Fault): Bent {
  const piles = nonEmpty(pilesOf(file, fault));
  const framing = framingOf(file, fault);
  const rows = file.givenEffects?.rows ?? [];
  const hasHs20 = framing || file.vehicles.includes(HS20) || rows.some(({ load }) => load.toLowerCase() === HS20.id);
  const trucks = nonEmpty(hasHs20 ? withStandardFirst(AASHTO_ASR, file.vehicles) : file.vehicles);
  const vehicles = trucks.map((truck) => truck.id);
  const designLoads = when(framing && file.code === "aashto-lrfr" && !trucks.includes(HL93), HL93.id);
  const members = new Map(piles.map(({ name }) => [name, ["axial"] as const]));
  const forces = new GivenForces(
    file.givenEffects,
    { members, vehicles: [...vehicles, ...designLoads], hasRepair: hasRepair(file), convention: GIVEN_CONVENTION },
    fault,
  );
  const loaded = file.cap || file.deck ? piles : withGivenLoads(piles, ["dead", ...vehicles], file, forces, fault);
  const depthToFixity = file.piles.depthToFixity ?? DEPTH_TO_FIXITY.value;
  const isLower = file.piles.reading === "lower";
  const reading = { amplifiesByTotal: isLower, takesRealShape: isLower };
  const [eccentricity, spanLoads] = [eccentricityOf(file, fault), typedLoads(file)];
  return {
    header: file,
    file,
    piles,
    loaded,
    depthToFixity,
    eccentricity,
    spanLoads,
    reading,
    framing,
    trucks,
    given: forces,
  };
}

export const bentSchema = bentKeys.transform(checked(resolve));
