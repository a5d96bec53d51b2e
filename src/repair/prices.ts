import type { z } from "zod";
import { sameDimension } from "../calc/dimension.ts";
import { UserError } from "../calc/error.ts";
import { parseQuantity } from "../calc/quantity.ts";
import { parseUnit, type Unit } from "../calc/units.ts";
import { group, quantity, scalar, text } from "../input/fields.ts";
import { ACTION_NAMES } from "./actions.ts";
import { TYPES_UPWARD } from "../report/repair-plan.ts";
import { BOARD_FOOT } from "./board-foot.ts";

function unitIn(spelling: string): Unit {
  if (/^(fbm|bf|board (foot|feet))$/i.test(spelling)) return BOARD_FOOT;
  if (/^mbf$/i.test(spelling)) return { ...BOARD_FOOT, size: 1000 * BOARD_FOOT.size };
  return parseUnit(spelling.replace(/^(sf|sq\.? ?ft|square foot)$/i, "ft^2").replace(/^(hour)$/i, "h"));
}

/** Dollars for each base unit of `per`, or for each member if that is "". */
function price(description: string, per: string, example: string): z.ZodOptional<z.ZodType<number, string>> {
  return scalar({ description, examples: [example], type: ["string", "number"] }, (written) => {
    const [, amount, spelling = ""] = /^\$? ?([\d.,]+)(?: each| ?(?:\/|per ) ?(.+))?$/.exec(written) ?? [];
    const refusal = new UserError(`needs a price, and is "${written}".`, `Write it as ${example}.`);
    try {
      const unit = unitIn(spelling);
      if (amount && sameDimension(unit.dimension, unitIn(per).dimension))
        return parseQuantity(amount).value / unit.size;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
    }
    throw refusal;
  }).optional();
}

const hours = (type: string): [string, z.ZodOptional<z.ZodType<number, string>>] => [
  type,
  quantity(
    "hours",
    `The worker-hours to replace one ${type === "deck" ? "plank, or the deck of one span" : type}.`,
    ["0 h", "1000 h"],
    "12 h",
  ).optional(),
];

const FITTED = [
  "helper",
  "posting",
  "frp-posting",
  "hss",
  "cfrp",
  "lag-bolts",
  "cover-plate",
  "fatigue-strip",
] as const;

export const pricesSchema = group(
  "Unit prices and labor rates. The defaults are the Dailey Branch report's prices of 2015.",
  {
    source: text("Where the prices come from, and their date. It is printed.").optional(),
    timber: price(
      "The price of treated timber, per board foot (fbm), per thousand board feet (mbf) or per volume. Without it, $2.593/fbm.",
      "fbm",
      "$2.60/fbm",
    ),
    laborer: price(
      "The hourly cost of one worker who replaces or strengthens members, with fringe benefits. Without it, $42.22/h.",
      "h",
      "$42.22/h",
    ),
    replacementHours: group(
      "The worker-hours to replace one member of each type. Without them, that labor is not priced.",
      Object.fromEntries(TYPES_UPWARD.map(hours)),
    ).optional(),
    shoring: price(
      "The cost of shoring and equipment for each member that is jacked or shored. Without it, shoring is not priced.",
      "",
      "$400",
    ),
    wrap: price(
      "The price of a wrap's fabric, resin and supplies for all layers, per area covered. Without it, $3.38/ft^2.",
      "ft^2",
      "$3.38/ft^2",
    ),
    filler: price(
      "The price of filler in bulk, apart from the wrap's supplies. Without it, bulk filler is not priced.",
      "gal",
      "$30/gal",
    ),
    wrapCrew: price(
      "The hourly cost of the whole wrapping crew, with fringe benefits. Without it, $92/h.",
      "h",
      "$92/h",
    ),
    wrapPerHour: quantity(
      "surface",
      "The area that the crew wraps in an hour. Without it, 24 ft^2.",
      ["1 ft^2", "1000 ft^2"],
      "24 ft^2",
    ).optional(),
    steel: price("The price of fabricated steel, by weight. Without it, steel is not priced.", "lb", "$2.50/lb"),
    fastener: price(
      "The price of one bolt, rod, pin or clamp, with its nuts and washers. Without it, fasteners are not priced.",
      "",
      "$12",
    ),
    laminate: price(
      "The price of structural FRP or CFRP with its resin, per area of each layer. Without it, the laminate is not priced.",
      "ft^2",
      "$9/ft^2",
    ),
    mortar: price("The price of mortar for a posted pile. Without it, mortar is not priced.", "gal", "$8/gal"),
    repairHours: group(
      "The worker-hours for one member's repair, other than a replacement or a wrap. Without them, that labor is not priced.",
      Object.fromEntries(
        FITTED.map((action) => [
          action,
          quantity(
            "hours",
            `${ACTION_NAMES[action]}: the worker-hours for one member.`,
            ["0 h", "1000 h"],
            "8 h",
          ).optional(),
        ]),
      ),
    ).optional(),
    contingency: quantity(
      "percent",
      "A percentage that is added to the whole estimate. Without it, none.",
      ["0%", "100%"],
      "15%",
    ).optional(),
  },
);

type OwnPrices = z.output<typeof pricesSchema>;

const [SQUARE_FOOT, HOUR] = [144, 3600];

/** The report's prices of 2015, from its quote for an 8 × 16 in × 24 ft stringer and its 4 hours to wrap one. */
const PUBLISHED = {
  timber: 663.75 / (8 * 16 * 24 * 12),
  laborer: (25.92 + 16.3) / HOUR,
  wrap: 3.38 / SQUARE_FOOT,
  wrapCrew: 368 / (4 * HOUR),
  wrapPerHour: (96 / 4) * SQUARE_FOOT,
};

/** In dollars and base units. What neither the project nor the report gives is left out, and is not priced. */
export type Prices = OwnPrices & typeof PUBLISHED & { readonly own: OwnPrices };

export function pricesOf(own: OwnPrices = {}): Prices {
  return { ...Object.assign({ ...PUBLISHED }, own), own };
}
