import { listOf } from "../../../calc/words.ts";
import { WIDEST_STIFFENERS } from "../../../provisions/arema/steel.ts";
import type { Gap, MissingInput } from "../../../rating/gap.ts";
import type { Situation } from "../../../rating/structure.ts";
import type { Condition } from "../../../report/rating.ts";
import { when } from "../../../report/when.ts";
import type { Deck } from "../../railway/deck.ts";
import { hasCutOffs } from "../../steel-beam/beam.ts";
import { BEAM_INPUTS, lacksLossHeight, withLossesAnywhere } from "../../steel-beam/missing-inputs.ts";
import type { Piece } from "../model/piece.ts";
import { middleOrdinateOf } from "../model/transverse-share.ts";
import { isFastened } from "../schema/connections.ts";
import type { SteelBridge } from "../schema/index.ts";
import type { BeamKeys, SteelFile } from "../schema/keys.ts";
import type { AnalyzedPiece, Member } from "./members.ts";
import { lacksStiffeners } from "./webs.ts";

/* The inputs that a steel bridge file can leave out, each with its low value. Lengths are in inches, and forces in pounds. */

interface SteelInput extends MissingInput {
  /** The bridge as if its file gave this value. */
  fill(bridge: SteelBridge, value: number): SteelBridge;
}

/** The bridge with the values that are being tried. */
export function bridgeWithAssumed(bridge: SteelBridge, assumed: Situation["assumed"]): SteelBridge {
  return [...assumed].reduce((filled, [input, value]) => (input as SteelInput).fill(filled, value), bridge);
}

/** An input that girders, stringers and floorbeams each have of their own. */
interface MemberInput extends MissingInput {
  readonly id: string;
  isMissing(piece: AnalyzedPiece, condition: Condition): boolean;
  text(members: string): string;
  fill(piece: Piece, value: number): Piece;
}

const withKey =
  (key: keyof BeamKeys, applies: (keys: BeamKeys) => boolean = () => true): MemberInput["fill"] =>
  (piece, value) =>
    applies(piece.keys) ? { ...piece, keys: { ...piece.keys, [key]: piece.keys[key] ?? value } } : piece;

const lacksHoles = (keys: BeamKeys): boolean => isFastened(keys) && keys.section.uncounted.length > 0;
const isBuiltUp = ({ construction }: BeamKeys): boolean => construction !== "rolled";

const DETAIL_WEIGHT: MemberInput = {
  id: "detail-weight",
  ...BEAM_INPUTS.allowance,
  isMissing: ({ piece: { keys } }) => isBuiltUp(keys) && keys.weightAllowance === undefined,
  text: (members) =>
    `Nothing is added to the weight of the ${members} for stiffeners, bracing and fasteners. Give weightAllowance.`,
  fill: withKey("weightAllowance", isBuiltUp),
};

const MEMBER_INPUTS: readonly MemberInput[] = [
  {
    id: "stiffener-spacing",
    ...{
      name: "stiffener spacing",
      measure: "size",
      low: 2 * WIDEST_STIFFENERS,
      lowText: "an unstiffened web",
      best: 6,
    },
    isMissing: lacksStiffeners,
    text: (members) => `The webs of the ${members} need stiffeners. Measure their spacing, and give stiffenerSpacing.`,
    fill: withKey("stiffenerSpacing"),
  },
  {
    id: "web-loss-height",
    ...BEAM_INPUTS.lossHeight,
    isMissing: ({ piece }, condition) => condition !== "as-built" && lacksLossHeight(piece),
    text: (members) =>
      `A band of loss in the web of the ${members} is rated at the foot of the web. Measure its height above the bottom flange, and give loss.above.`,
    fill: withLossesAnywhere,
  },
  {
    id: "rivet-holes",
    ...BEAM_INPUTS.holes,
    isMissing: ({ piece }) => lacksHoles(piece.keys),
    text: (members) =>
      `The ${members} are riveted or bolted, and their holes are not all given, so the ratings overstate tension. Count the holes in one cross section of a flange, and give section.holes.`,
    fill: (piece, assumedHoles) =>
      lacksHoles(piece.keys)
        ? { ...piece, keys: { ...piece.keys, section: { ...piece.keys.section, assumedHoles } } }
        : piece,
  },
  {
    id: "plate-development",
    ...BEAM_INPUTS.development,
    isMissing: ({ piece }) => hasCutOffs(piece) && piece.keys.developmentLength === undefined,
    text: (members) =>
      `The cover plates of the ${members} are counted up to their very ends. Find the length that develops a plate, and give developmentLength.`,
    fill: withKey("developmentLength"),
  },
  DETAIL_WEIGHT,
];

/** One gap, with an input for each element that lacks it. */
function memberGap(input: MemberInput, members: readonly Member[], condition: Condition): Gap[] {
  const lacking = members.filter(({ pieces }) => pieces.some((piece) => input.isMissing(piece, condition)));
  const elements = [...new Set(lacking.map((it) => it.element))];
  const hasFloor = members.some((it) => it.element !== "girder");
  const inputs = elements.map((element): SteelInput => ({
    ...input,
    name: `the ${hasFloor ? `${element}s' ` : ""}${input.name}`,
    ...(input.lowText && hasFloor && { lowText: `${input.lowText} in the ${element}s` }),
    fill: (bridge, value) => ({
      ...bridge,
      pieces: bridge.pieces.map((piece) => (piece.element === element ? input.fill(piece, value) : piece)),
    }),
  }));
  return when(inputs.length, { id: input.id, text: input.text(listOf(elements.map((it) => `${it}s`))), inputs });
}

function fileGap(
  id: string,
  text: string,
  input: MissingInput,
  change: (file: SteelFile, value: number) => Partial<Pick<SteelFile, "deck" | "curve">>,
): Gap {
  const fill: SteelInput["fill"] = (bridge, value) => ({
    ...bridge,
    file: { ...bridge.file, ...change(bridge.file, value) },
  });
  const inputs: SteelInput[] = [{ ...input, fill }];
  return { id, text, inputs };
}

export const lacksFloor = ({ ballast, planks, floorWeight }: Deck): boolean =>
  ballast !== undefined && (planks ?? floorWeight) === undefined;

/** A slab with its curbs, as 18 in of concrete at 150 pcf. */
const HEAVY_FLOOR = (18 * 150) / 1728;

function floorGaps(deck: Deck): Gap[] {
  if (!deck.ballast || !lacksFloor(deck)) return [];
  const gap = fileGap(
    "floor-weight",
    "The bridge file gives no floor under the ballast, so the dead load is too low. Give deck.planks, or the weight of the slab or plate as deck.floorWeight and not in otherLoads.",
    { name: "the floor's weight", measure: "lineLoad", low: HEAVY_FLOOR * deck.ballast.width, best: 0 },
    ({ deck }, floorWeight) => ({ deck: { ...deck, floorWeight } }),
  );
  return [gap];
}

function curveGaps({ curve, spans }: SteelFile): Gap[] {
  if (!curve) return [];
  // A span that is centered on the track at its bearings is off by the whole middle ordinate at midspan.
  const widest = Math.max(middleOrdinateOf(curve, Math.max(...spans)).value, 6);
  const offset = fileGap(
    "track-offset",
    "The curved track is rated at its least possible offset. Measure how far the track's center lies from the bridge's center, and give curve.offset.",
    { name: "the track's offset", measure: "size", low: widest, best: 0 },
    ({ curve }, offset) => ({ curve: curve && { ...curve, offset } }),
  );
  const superelevation = fileGap(
    "superelevation",
    "The curve is rated with level rails. Measure the outer rail's height above the inner, and give curve.superelevation.",
    { name: "the superelevation", measure: "size", low: 8, best: 0 },
    ({ curve }, superelevation) => ({ curve: curve && { ...curve, superelevation } }),
  );
  return [...when(curve.offset === undefined, offset), ...when(curve.superelevation === undefined, superelevation)];
}

/** The gaps whose inputs add to the weight of the spans. */
export function weightGaps({ file }: SteelBridge, members: readonly Member[]): Gap[] {
  return [...floorGaps(file.deck), ...memberGap(DETAIL_WEIGHT, members, "as-built")];
}

export function missingInputGaps({ file }: SteelBridge, members: readonly Member[], condition: Condition): Gap[] {
  return [
    ...floorGaps(file.deck),
    ...curveGaps(file),
    ...MEMBER_INPUTS.flatMap((input) => memberGap(input, members, condition)),
  ];
}
