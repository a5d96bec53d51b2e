import type { z } from "zod";
import { count, group, list, quantity } from "../../../input/fields.ts";
import type { MemberForm } from "../../../inspection/members.ts";

/* The parts of a member that are rated only if the bridge file describes them. */

type Size = z.ZodType<number, string>;
const diameter = quantity("size", "The nominal diameter of a rivet or bolt.", ["0.375 in", "1.5 in"], "7/8 in");
const pitch = (description: string): Size => quantity("size", description, ["0.5 in", "24 in"], "3 in");
const thickness = (description: string): Size => quantity("size", description, ["0.1 in", "4 in"], "1/2 in");

const stresses = {
  shear: quantity("steelStress", "The allowable shear stress on each shear plane.", ["2 ksi", "100 ksi"], "13.5 ksi"),
  bearing: quantity(
    "steelStress",
    "The allowable bearing stress, on the rivet's diameter times the plate's thickness.",
    ["4 ksi", "200 ksi"],
    "27 ksi",
  ),
};

export const rivetStresses = group(
  "The stresses allowed in rivets or bolts for the normal rating. Spanbook has none of its own.",
  {
    ...stresses,
    maximum: group(
      "The stresses allowed for the maximum rating. Without it, the normal stresses are used at both levels.",
      stresses,
    ).optional(),
  },
);

export const flangeRivets = group(
  "The rivets that join the flange angles to the web. Without it, they are not rated.",
  {
    diameter,
    pitch: pitch(
      "The length of flange per rivet, counting the rivets of every line. Give the widest pitch outside the lengths that are listed under ends.",
    ),
    ends: list(
      "The lengths at both ends of the member that have a different pitch.",
      group("One length.", {
        length: quantity(
          "length",
          "The length that has this pitch, from the center of each support.",
          ["6 in", "200 ft"],
          "8 ft",
        ),
        pitch: pitch("The length of flange per rivet within this end length."),
      }),
      10,
      0,
    ).default([]),
    wheelSpread: quantity(
      "size",
      "The length of top flange that carries one wheel, in a member directly under the deck.",
      ["6 in", "60 in"],
      "36 in",
    ).optional(),
  },
);

export const endConnection = group(
  "The two angles at each end that join the member to the web of its support. Without it, the connection is not rated.",
  {
    diameter,
    webRivets: count("The number of rivets through the member's own web, in double shear.", 200),
    supportRivets: count(
      "The number of rivets through the support's web, in single shear. Count both angles together.",
      400,
    ),
    angleThickness: thickness("The thickness of each connection angle."),
    angleLength: quantity("size", "The vertical length of each connection angle.", ["3 in", "240 in"], "18 in"),
  },
);

export const bearingStiffeners = group(
  "The stiffeners over each bearing, in pairs on the two faces of the web. Without it, they are not rated.",
  {
    pairs: count("The number of pairs of stiffeners over one bearing. Without it, 1.", 6).default(1),
    width: quantity(
      "size",
      "The width of a stiffener plate, or of a stiffener angle's outstanding leg.",
      ["1 in", "24 in"],
      "5 in",
    ),
    thickness: thickness("The thickness of each stiffener."),
    clip: quantity(
      "size",
      "The width of stiffener next to the web that does not bear on the flange.",
      ["0 in", "12 in"],
      "1 in",
    ),
    webBeyond: quantity(
      "size",
      "The length of web between the stiffeners and the end of the girder. Without it, none of that web is counted.",
      ["0 in", "120 in"],
      "6 in",
    ).optional(),
    rivets: group("The rivets that join the stiffeners to the web of a riveted or bolted girder, in double shear.", {
      diameter,
      count: count("The number of rivets through the web, in all the pairs over one bearing.", 400),
    }).optional(),
  },
);

export type RivetStresses = z.output<typeof rivetStresses>;

/** The member that a part would belong to. */
interface ParentMember {
  readonly element: string;
  readonly keys: { readonly construction: string };
}

export const isFastened = ({ construction }: ParentMember["keys"]): boolean =>
  construction === "riveted" || construction === "bolted";

const platesForm: MemberForm = { material: "steel", reads: ["loss", "thicknessLost", "from"], places: [] };

/** Each part, with the element that its ratings go under and what findings can say of it. */
export const OPTIONAL_PARTS = [
  {
    key: "flangeRivets",
    name: "flange rivets",
    element: "rivet",
    form: { material: "steel", reads: ["loss", "from"], places: ["top flange", "bottom flange"] },
    isPossibleIn: ({ keys }: ParentMember) => isFastened(keys),
  },
  {
    key: "endConnection",
    name: "end connections",
    element: "connection",
    form: platesForm,
    isPossibleIn: ({ element }: ParentMember) => element !== "girder",
  },
  {
    key: "bearingStiffeners",
    name: "bearing stiffeners",
    element: "stiffener",
    form: platesForm,
    isPossibleIn: ({ element }: ParentMember) => element === "girder",
  },
] as const;

export type PartKey = (typeof OPTIONAL_PARTS)[number]["key"];
