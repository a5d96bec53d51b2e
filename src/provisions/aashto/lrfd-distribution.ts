import { STATICS } from "../../calc/citation.ts";
import { formula } from "../../calc/formula.ts";
import { exceeds } from "../../calc/quantity.ts";
import { given, type Term } from "../../calc/term.ts";
import { lrfd, PERMIT_FACTORS } from "./lrfr.ts";

/* Distribution factors are in lanes: whole trucks, and not wheel lines. */

export const DISTRIBUTION = lrfd("live load distribution");
export const DESIGN_LANES = lrfd("design lanes and multiple presence");

/** One lane for each whole 12 ft of the roadway, but two from 20 ft. */
export function designLanes(roadway: number): number {
  const holds = (feet: number): boolean => !exceeds(12 * feet, roadway);
  return holds(20) ? Math.max(2, Math.floor(roadway / 144 + 1e-9)) : 1;
}

export const multiplePresence = (lanes: number): Term =>
  given(
    `m_${lanes}`,
    `Multiple presence factor, ${lanes} loaded`,
    [1.2, 1, 0.85][lanes - 1] ?? 0.65,
    "number",
    DESIGN_LANES,
  );

/** An interior girder's factors by the code's tables, which include multiple presence. */
export interface TabulatedFactors {
  readonly oneLane: Term;
  readonly severalLanes: Term;
  /** Whether the bridge is outside the table's range in something other than the spacing. The lever rule is then tried too. */
  readonly isOutOfRange?: boolean;
}

const factor = { measure: "number", clause: DISTRIBUTION } as const;
const ONE_LANE = { ...factor, title: "Lanes on the girder, one lane loaded", symbol: "g_1" } as const;
const SEVERAL_LANES = { ...factor, title: "Lanes on the girder, several loaded", symbol: "g_2" } as const;

/** D in S/D for one lane and for several, and the widest spacing, in feet. */
const DECKS = {
  plank: [6.7, 7.5, 5],
  "nail-laminated": [8.3, 8.5, 6],
  "stress-laminated": [9.2, 9, 6],
  "glulam-panel": [10, 10, 6],
  "corrugated-steel": [9.2, 9, 5.5],
} as const;
export type TabulatedDeck = keyof typeof DECKS;

const oneLaneFraction = formula({ ...ONE_LANE, expression: "S / D" });
const severalLanesFraction = formula({ ...SEVERAL_LANES, expression: "S / D" });

/** For moment and shear alike. The table gives no factors past the deck's widest spacing. */
export function deckFactors(deck: TabulatedDeck, S: Term): TabulatedFactors | undefined {
  const [one, several, widest] = DECKS[deck];
  if (exceeds(S.value, 12 * widest)) return undefined;
  const divisor = (symbol: string, lanes: string, feet: number): Term =>
    given(symbol, `Divisor for a ${deck} deck, ${lanes}`, 12 * feet, "distance", DISTRIBUTION);
  return {
    oneLane: oneLaneFraction({ S, D: divisor("D_1", "one lane", one) }),
    severalLanes: severalLanesFraction({ S, D: divisor("D_2", "several lanes", several) }),
  };
}

/** `e_g` runs from the beam's centroid to the slab's. */
export const longitudinalStiffness = formula({
  title: "Longitudinal stiffness",
  symbol: "K_g",
  expression: "n * (I + A * e_g^2)",
  measure: "inertia",
  clause: DISTRIBUTION,
});

const stiffnessTerm = formula({
  ...factor,
  title: "Stiffness term",
  symbol: "K",
  expression: "(K_g / (L * t_s^3))^0.1",
});

const CONCRETE_DECK = {
  moment: [
    formula({ ...ONE_LANE, expression: "0.06 + (S / (14 ft))^0.4 * (S / L)^0.3 * K" }),
    formula({ ...SEVERAL_LANES, expression: "0.075 + (S / (9.5 ft))^0.6 * (S / L)^0.2 * K" }),
  ],
  shear: [
    formula({ ...ONE_LANE, expression: "0.36 + S / (25 ft)" }),
    formula({ ...SEVERAL_LANES, expression: "0.2 + S / (12 ft) - (S / (35 ft))^2" }),
  ],
} as const;

const isOutside = ({ value }: Term, least: number, most: number): boolean =>
  exceeds(least, value) || exceeds(value, most);

/** A concrete deck on steel beams. The table gives no factors for a spacing under 3.5 ft or over 16 ft. */
export function concreteDeckFactors(
  effect: "moment" | "shear",
  bridge: Readonly<Record<"S" | "L" | "t_s" | "K_g", Term>>,
  girders: number,
): TabulatedFactors | undefined {
  const { S, L, t_s, K_g } = bridge;
  if (isOutside(S, 3.5 * 12, 16 * 12)) return undefined;
  const terms = { S, L, K: stiffnessTerm(bridge) };
  const [one, several] = CONCRETE_DECK[effect];
  const isOutOfRange =
    girders < 4 ||
    isOutside(L, 20 * 12, 240 * 12) ||
    isOutside(t_s, 4.5, 12) ||
    (effect === "moment" && isOutside(K_g, 1e4, 7e6));
  return { oneLane: one(terms), severalLanes: several(terms), isOutOfRange };
}

/** `W` is the wheel lines that the lever rule puts on the girder. */
export const leverFactor = formula({
  ...factor,
  title: "Lanes, by the lever rule",
  symbol: "g",
  expression: "m * W / 2",
});

/** The girders together carry every truck, so no rule may give each of them less than this. */
export const equalLaneShare = formula({
  title: "Lanes, shared equally",
  symbol: "g_eq",
  expression: "min(m, 1) * N_L / N_g",
  measure: "number",
  clause: STATICS,
});

export const withoutMultiplePresence = formula({
  title: "Lanes on the girder, for a special permit",
  symbol: "g_p",
  expression: "g / m",
  measure: "number",
  clause: PERMIT_FACTORS,
});

export const girderMoment = formula({
  title: "Moment in the girder",
  symbol: "M_L",
  expression: "g * M",
  measure: "moment",
  clause: STATICS,
});

/** A shear or a reaction. */
export const girderForce = formula({
  title: "Shear in the girder",
  symbol: "V_L",
  expression: "g * V",
  measure: "force",
  clause: STATICS,
});

export const wheelWithPresence = formula({
  title: "Wheel load, with multiple presence",
  symbol: "P_m",
  expression: "m * P",
  measure: "force",
  clause: DESIGN_LANES,
});
