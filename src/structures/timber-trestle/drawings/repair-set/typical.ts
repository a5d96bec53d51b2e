import { sizeOf } from "../../../../repair/member.ts";
import type { Display } from "../../../../calc/display.ts";
import { groundLine, heightDimension, type Note } from "../../../../figures/drafting.ts";
import { sizesText } from "../../../../figures/lengths.ts";
import { damageMark, fastener, jack } from "../../../../figures/marks.ts";
import { label, type Point, polygon, rect, segment } from "../../../../figures/svg.ts";
import { CORNER_RADIUS, WRAP_MARGIN } from "../../../../provisions/dailey-branch/wrap.ts";
import { SEE_MATERIALS } from "../../../../repair/drawing-set/notes.ts";
import { typicalDetail } from "../../../../repair/drawing-set/typical.ts";
import type { WrapSystem } from "../../../../repair/settings.ts";
import type { TypicalDetail } from "../../../../report/set-part.ts";
import type { Repair } from "../../rating/parts.ts";

/* How each kind of repair goes together. The sketches are in pixels, and give no size that the plan does not. */

const shims = (at: Point): Note => ({
  at,
  text: `Shims over the whole bearing, driven tight and fixed in place: ${SEE_MATERIALS}`,
});
const fastening = (at: Point, what: string): Note => ({
  at,
  text: `${what}, where the old ones were: ${SEE_MATERIALS}`,
});
const jacking = (at: Point, where: string): Note => ({
  at,
  text: `Jack ${where}. The order of work gives the load to hold`,
});
const newPiece = (at: Point, noun: string): Note => ({
  at,
  text: `New ${noun}, cut square. Treat every field cut and hole`,
});
const ground = (y: number): string[] =>
  groundLine([
    [2, y],
    [228, y],
  ]);
const named = (x: number, y: number, width: number, height: number, style: string, name: string): string =>
  rect(x, y, width, height, style) + label([x + 4, y + 12], name, "start");

function post(isPile: boolean): TypicalDetail {
  const foot = isPile ? ground(226) : [named(5, 226, 220, 36, "timber", "Sill"), fastener([115, 262], [115, 196])];
  return typicalDetail(
    `Replacing a ${isPile ? "pile" : "post"}, seen along the track`,
    270,
    [
      named(5, 20, 220, 40, "timber", "Cap"),
      rect(93, 65, 44, isPile ? 197 : 161, "replace"),
      rect(89, 60, 52, 5, "steel"),
      ...foot,
      fastener([115, 20], [115, 96]),
      ...[58, 172].flatMap((x) => jack([x, 60], 226)),
    ],
    [
      fastening([115, 34], "Pins, bolts or straps at each end"),
      shims([139, 62]),
      newPiece([130, 140], isPile ? "pile" : "post"),
      jacking([175, 180], "under the cap, before the old one is cut"),
      ...(isPile
        ? [
            {
              at: [130, 250] as Point,
              text: "The listed length is above the ground. Get the length below it, and the driving, from the engineer",
            },
          ]
        : []),
    ],
  );
}

function capOrCorbel(): TypicalDetail {
  return typicalDetail(
    "Replacing a cap or a corbel, seen from the side",
    270,
    [
      named(5, 20, 220, 44, "timber", "Stringers"),
      rect(91, 69, 48, 48, "replace"),
      rect(87, 64, 56, 5, "steel"),
      named(95, 117, 40, 133, "timber", "Post"),
      fastener([104, 20], [104, 100]),
      fastener([122, 69], [122, 150]),
      ...[45, 185].flatMap((x) => jack([x, 64], 250)),
      ...ground(250),
    ],
    [
      fastening([104, 40], "Bolts or pins to the timbers above and below"),
      shims([141, 66]),
      newPiece([133, 105], "cap, or corbel on its cap"),
      jacking([188, 190], "under the stringers, clear of the bent, and lift both chords together"),
    ],
  );
}

function sillOrBlock(isSill: boolean): TypicalDetail {
  return typicalDetail(
    `Replacing a ${isSill ? "sill" : "block"}, seen along the track`,
    270,
    [
      named(5, 20, 220, 38, "timber", "Cap"),
      ...[30, 140].map((x) => named(x, 58, 36, 112, "timber", "Post")),
      named(5, 170, 220, 36, isSill ? "replace" : "timber", "Sill"),
      named(26, 206, 44, 40, "cut", "Block"),
      rect(136, 206, 44, 40, isSill ? "cut" : "replace"),
      ...(isSill ? [48, 158] : [158]).map((x) => {
        const y = isSill ? 170 : 206;
        return rect(x - 22, y, 44, 5, "steel") + fastener([x, y + 28], [x, y - 28]);
      }),
      ...jack([103, 58], 246),
      ...ground(246),
    ],
    [
      jacking([106, 90], "under the cap at each rail, from footings clear of the sill. Secure what hangs from the cap"),
      fastening([158, isSill ? 150 : 186], "Pins, bolts or straps"),
      shims([177, isSill ? 172 : 208]),
      newPiece([174, isSill ? 198 : 236], isSill ? "sill, level" : "block, level on a firm bed"),
    ],
  );
}

function posting(): TypicalDetail {
  return typicalDetail(
    "Splicing a new length into a post or a pile",
    270,
    [
      named(5, 20, 220, 40, "timber", "Cap"),
      rect(93, 65, 44, 105, "replace"),
      rect(89, 60, 52, 5, "steel"),
      rect(93, 170, 44, 92, "timber"),
      fastener([115, 20], [115, 96]),
      segment([115, 140], [115, 200], "fastener"),
      ...[58, 172].flatMap((x) => jack([x, 60], 236)),
      ...ground(236),
    ],
    [
      { at: [115, 34], text: `Drift pins at the cap and at the splice: ${SEE_MATERIALS}` },
      shims([139, 62]),
      newPiece([130, 120], "length, of the old timber's size"),
      { at: [136, 170], text: "Cut square, one width below the lowest damage, so that the ends bear in full" },
      jacking([175, 216], "under the cap, before the old timber is cut"),
    ],
  );
}

function helper(): TypicalDetail {
  return typicalDetail(
    "Adding a helper stringer, in section at a bent",
    210,
    [
      named(5, 20, 220, 30, "timber", "Ties or floor"),
      ...[37, 71, 105].map((x) => rect(x, 50, 34, 85, "cut")),
      rect(139, 50, 34, 80, "replace"),
      rect(139, 130, 34, 5, "steel"),
      named(5, 135, 220, 56, "timber", "Cap, or new corbel"),
      fastener([156, 50], [156, 172]),
    ],
    [
      { at: [156, 60], text: `A drift pin at each end: ${SEE_MATERIALS}` },
      newPiece([167, 96], "helper, one piece to a span, tight under the deck"),
      shims([170, 133]),
      {
        at: [122, 132],
        text: "Where the order of work gives a load to hold, first jack the chord level at each midspan",
      },
    ],
  );
}

function stringer(): TypicalDetail {
  return typicalDetail(
    "Replacing a stringer, in section at a bent",
    210,
    [
      named(5, 20, 220, 30, "timber", "Ties or floor"),
      ...[47, 81, 149].map((x) => rect(x, 50, 34, 85, "cut")),
      rect(115, 50, 34, 80, "replace"),
      rect(115, 130, 34, 5, "steel"),
      named(5, 135, 220, 56, "timber", "Cap or corbel"),
      fastener([43, 76], [189, 76]),
      fastener([132, 20], [132, 172]),
      ...[24, 207].flatMap((x) => jack([x, 50], 135)),
    ],
    [
      jacking([207, 56], "the deck, only enough to free the stringer"),
      fastening([186, 76], "Bolts through the chord, and anchors to the cap and the ties"),
      newPiece([143, 112], "stringer, with its top level with the others"),
      shims([146, 133]),
    ],
  );
}

function brace(): TypicalDetail {
  const ends: Point[] = [
    [58, 64],
    [172, 140],
  ];
  return typicalDetail(
    "Replacing a brace",
    200,
    [
      ...ends.map(([x]) => named(x - 20, 10, 40, 180, "timber", "Post")),
      polygon(
        [
          [18, 22],
          [216, 154],
          [204, 177],
          [6, 45],
        ],
        "replace",
      ),
      ...ends.map(([x, y]) => rect(x - 3, y - 3, 6, 6, "solid fastener")),
    ],
    [
      newPiece([115, 102], "brace, on the line of the old one"),
      fastening([172, 140], "Bolts at every timber that it crosses"),
      { at: [186, 180], text: "Replace one brace at a time. No jack is needed" },
    ],
  );
}

function wrap({ layers, rollWidth, overlap }: WrapSystem, display: Display): TypicalDetail {
  const size = (value: number): string => sizesText(display, value);
  const laps = [88, 138];
  return typicalDetail(
    "Filling and wrapping a post. A sill is the same, lying down, with its holes in its top",
    320,
    [
      rect(90, 4, 80, 226, "timber"),
      rect(87, 34, 86, 166, "wrap"),
      ...laps.map((y) => rect(87, y, 86, 10, "repair")),
      ...damageMark({ x: 110, y: 62, width: 40, height: 110 }),
      ...[segment([173, 56], [146, 72], "heavy"), segment([173, 40], [132, 62], "heavy")],
      ...heightDimension(70, 34, 62, 84, size(WRAP_MARGIN)),
      ...heightDimension(70, 172, 200, 84, size(WRAP_MARGIN)),
      ...heightDimension(70, 88, 148, 84, size(rollWidth)),
      rect(95, 245, 70, 66, "wrap"),
      polygon(
        [
          [105, 250],
          [155, 250],
          [160, 255],
          [160, 301],
          [155, 306],
          [105, 306],
          [100, 301],
          [100, 255],
        ],
        "cut",
      ),
      rect(163, 266, 5, 24, "wrap"),
      label([86, 282], "Section", "end", "faint"),
    ],
    [
      { at: [170, 42], text: `Vent hole at the top of the void, and a fill hole under it: ${SEE_MATERIALS}` },
      {
        at: [142, 84],
        text: "Close the member with a temporary form. Pour filler until it shows at the vent, and let it set",
      },
      {
        at: [168, 143],
        text: `Courses ${size(rollWidth)} wide, from the bottom up. Lap each ${size(overlap)} over the one below`,
      },
      {
        at: [168, 190],
        text: `${layers} ${layers === 1 ? "layer" : "layers"}, to ${size(WRAP_MARGIN)} past the damage or to the member's end`,
      },
      { at: [158, 253], text: `Round sawn corners to a radius of at least ${size(CORNER_RADIUS)}` },
      { at: [166, 280], text: `Lap each course ${size(overlap)} on itself, and staple its ends` },
    ],
  );
}

export function typicalFor({ action, member }: Repair, system: WrapSystem, display: Display): TypicalDetail {
  const { type } = member;
  if (action === "wrap") return wrap(system, display);
  if (action === "helper") return helper();
  if (action === "posting") return posting();
  if (type === "post") return post(sizeOf(member).isRound === true);
  if (type === "sill" || type === "block") return sillOrBlock(type === "sill");
  return type === "stringer" ? stringer() : type === "brace" ? brace() : capOrCorbel();
}
