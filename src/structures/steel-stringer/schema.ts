import type { z } from "zod";
import type { NonEmpty } from "../../calc/lists.ts";
import { given, orDefault, type Term } from "../../calc/term.ts";
import { choice, type Fault, group, quantity } from "../../input/fields.ts";
import { inspectionSchema } from "../../inspection/keys.ts";
import { CONCRETE_WEIGHT } from "../../provisions/aashto/lrfd-steel.ts";
import { TIMBER_WEIGHT } from "../../provisions/aashto/timber-stringers.ts";
import { HL93, type Truck } from "../../provisions/vehicles/trucks.ts";
import { givenEffectsAs } from "../../rating/given-forces.ts";
import { bridgeFile } from "../common/kind.ts";
import { checkDeck, DECK_KEYS, isTimberDeck, TIMBER_DECK_TYPES } from "../highway/deck/keys.ts";
import { evaluation } from "../highway/lrfr.ts";
import { oneTo } from "../highway/numbers.ts";
import {
  checkWidths,
  girderCount,
  girderSpacing,
  linesOf,
  spanKeys,
  type Superstructure,
  widthsOf,
} from "../highway/superstructure.ts";
import { timberWeight } from "../highway/timber.ts";
import { trucks } from "../highway/vehicles.ts";
import { checkCoverPlates } from "../steel-beam/beam.ts";
import { shapesDatabase, type WithShapes } from "../steel-beam/named-shapes.ts";
import { steelRepair } from "../steel-beam/repair.ts";
import { coverPlates, crossSection, developmentLength, hasAngles } from "../steel-beam/schema.ts";

const yesOrNo = (description: string): z.ZodType<boolean, string> =>
  choice(["true", "false"], description).transform((it) => it === "true");

const deck = group("The deck, which runs across the girders. Only a timber deck is rated.", {
  type: choice([...TIMBER_DECK_TYPES, "corrugated-steel", "concrete"], "How the deck is made."),
  ...DECK_KEYS,
  weight: quantity(
    "pressure",
    "The weight of a corrugated deck and the fill in its troughs, per area. Without it, the deck weighs as much as solid concrete, which is a gap.",
    ["3 psf", "250 psf"],
    "25 psf",
  ).optional(),
  composite: yesOrNo(
    "Whether shear connectors make a concrete deck act with the girders. Without it, the deck is not composite.",
  ).optional(),
  strength: quantity(
    "stress",
    "The concrete strength f'c of a composite deck. Without it, 3 ksi is used, which is a gap.",
    ["2 ksi", "10 ksi"],
    "4 ksi",
  ).optional(),
  modularRatio: quantity(
    "number",
    "The steel's E divided by the E of a concrete deck, composite or not. Without it, 10 is used, which is a gap.",
    ["5", "15"],
    "8",
  ).optional(),
});

const girders = group("The girders of every span, which are alike and numbered from 1 at one edge.", {
  count: girderCount,
  spacing: girderSpacing("20 ft"),
  steel: group("The girders' steel.", {
    Fy: quantity("stress", "The steel's yield stress.", ["20 ksi", "110 ksi"], "36 ksi"),
    Fu: quantity(
      "stress",
      "The steel's tensile strength, which affects only a bottom flange with holes. Without it, Fy is used.",
      ["20 ksi", "140 ksi"],
      "58 ksi",
    ).optional(),
  }),
  section: crossSection,
  coverPlates: coverPlates.optional(),
  coverPlateFastening: choice(
    ["welded", "riveted", "bolted"],
    "How the cover plates are fastened. Unless they are welded, give section.holes too, or the holes are a gap.",
  ).optional(),
  developmentLength: developmentLength.optional(),
  unbracedLength: quantity(
    "length",
    "The greatest distance between lateral supports of the top flange. Write 0 ft if the deck holds the flange, as a composite slab always does. Without it, the flange is rated as held all along, which is a gap.",
    ["0 ft", "200 ft"],
    "10 ft",
  ).optional(),
  Cb: quantity(
    "number",
    "The moment gradient factor for lateral buckling. Without it, the factor is 1.",
    ["1", "2.3"],
    "1.0",
  ).optional(),
  bearingLength: quantity(
    "size",
    "The least length of a girder's end that rests on its support. Without it, the ends are not rated, which is a gap.",
    ["1 in", "48 in"],
    "6 in",
  ).optional(),
  bearingStiffeners: yesOrNo(
    "Whether the web is stiffened over every bearing. A stiffened web is not rated for web yielding or crippling. Without it, there are no stiffeners.",
  ).optional(),
  weightAllowance: quantity(
    "percent",
    "The weight of diaphragms, stiffeners and haunches, as a percentage of a girder's weight. Without it, nothing is added, which is a gap.",
    ["0%", "200%"],
    "5%",
  ).optional(),
});

export const GIVEN_CONVENTION =
  "A force is the greatest in one girder, already distributed. It applies to every girder of its member, in every span.";

export const steelStringerFile = bridgeFile(
  "steel-stringer",
  "A highway bridge of simple spans on rolled or welded steel beams.",
  {
    code: choice(["aashto-lrfr"], "The rating method, which is load and resistance factor rating."),
    ...spanKeys("200 ft"),
    deck,
    girders,
    shapes: shapesDatabase.optional(),
    timberWeight,
    evaluation,
    inspection: inspectionSchema.optional(),
    repair: steelRepair.optional(),
    vehicles: trucks,
    givenEffects: givenEffectsAs(GIVEN_CONVENTION).optional(),
  },
);

export type WrittenStringers = z.output<typeof steelStringerFile>;
type File = WithShapes<WrittenStringers>;

/** A bridge as it was built. */
export interface BuiltBridge extends Omit<File, "code" | "spans" | "lanes" | "skew">, Omit<Superstructure, "deck"> {
  readonly trucks: NonEmpty<Truck>;
}

function checkDeckKeys({ code, deck }: File, fault: Fault): void {
  checkDeck(code, deck, fault);
  const owners = { weight: "corrugated-steel", strength: "concrete", modularRatio: "concrete", composite: "concrete" };
  for (const [key, type] of Object.entries(owners)) {
    if (deck[key as keyof typeof owners] && deck.type !== type)
      fault(["deck", key], `is not used with a ${deck.type} deck.`, `Remove it, or use type: ${type}.`);
  }
}

function checkGirders({ girders, spans }: File, fault: Fault): void {
  const { section, steel, coverPlates = [] } = girders;
  if (hasAngles(section))
    fault(["girders", "section"], "is built up with angles.", "This kind rates rolled and welded beams only.");
  if ((steel.Fu ?? Infinity) < steel.Fy)
    fault(["girders", "steel", "Fu"], "is less than Fy.", "Check that the two are not exchanged.");
  if (girders.coverPlateFastening && coverPlates.length === 0)
    fault(["girders", "coverPlateFastening"], "is given with no cover plates.", "Give coverPlates, or remove it.");
  const length = Math.min(...spans);
  checkCoverPlates({ name: `span ${spans.indexOf(length) + 1}`, length, keys: girders }, (path, ...rest) =>
    fault(["girders", "coverPlates", ...path], ...rest),
  );
}

/** A corrugated deck whose weight is not given is taken as filled solid. */
export function deckWeightOf({ deck, timberWeight }: Pick<File, "deck" | "timberWeight">): Term {
  if (isTimberDeck(deck)) return orDefault(timberWeight, TIMBER_WEIGHT);
  if (deck.weight === undefined) return CONCRETE_WEIGHT;
  return given(
    "gamma_d",
    "Weight of the deck and its fill, over its thickness",
    deck.weight / deck.thickness,
    "unitWeight",
  );
}

export function builtBridge(file: File, fault: Fault): BuiltBridge {
  const { count, spacing, section } = file.girders;
  checkDeckKeys(file, fault);
  checkGirders(file, fault);
  const lines = linesOf(
    spacing,
    oneTo(count).map(() => section.flanges.top.width),
    fault,
  );
  const bridge: BuiltBridge = {
    ...{ ...file, ...widthsOf({ ...file, lines }), header: file, lines, deckWeight: deckWeightOf(file) },
    trucks: [HL93, ...file.vehicles.filter(({ id }) => id !== HL93.id)],
  };
  checkWidths(bridge, fault);
  return bridge;
}
