import { type Display, type Measured, quantityText } from "../../../../calc/display.ts";
import { round } from "../../../../calc/numbers.ts";
import { countOf } from "../../../../calc/words.ts";
import { dimensionChain } from "../../../../figures/drafting.ts";
import { dimensionText, sizesText, spacingTexts } from "../../../../figures/lengths.ts";
import { type Box, boxOf, damageMark, drawn } from "../../../../figures/marks.ts";
import { circle, label } from "../../../../figures/svg.ts";
import { type Loss, lossesOf, type Size, sizeOf } from "../../../../repair/member.ts";
import { wrapOf } from "../../../../repair/plan.ts";
import type { Stretch } from "../../../../repair/quantities.ts";
import { shortened } from "../../../../report/flow.ts";
import { when } from "../../../../report/when.ts";
import type { Repair } from "../../rating/parts.ts";
import type { Member } from "../../schema/findings/members.ts";
import type { Detail } from "./detail.ts";
import type { Job } from "./job.ts";

const [LEFT, LONGEST, TOP, DEEPEST, SECTION] = [42, 300, 44, 56, 428];

/** Rounded up to a tenth, since a void's size is an estimate. */
export const fillerText = (filler: Measured, display: Display): string =>
  quantityText(round(display.convert(filler), { direction: "up", decimals: 1 }), display.unit(filler.measure));

/** Damage that was not measured in any direction is not drawn. */
function drawnLosses(member: Member): Loss[] {
  const { width, depth, length } = sizeOf(member);
  return lossesOf(member).filter((it) => !it.isAssumed || it.width < width || it.height < depth || it.length < length);
}

function endsOf({ type, ply }: Member): string[] {
  if (ply) return [`Bent ${ply.firstSpan}`, `Bent ${ply.lastSpan + 1}`];
  return type === "post" ? ["Foot", "Top"] : type === "cap" || type === "sill" ? ["Side 1"] : [];
}

/** How far under the top of the member its damage starts. */
const dropOf = ({ place, height }: Loss, { depth }: Size): number =>
  (depth - height) * (place === "top" ? 0 : place === "bottom" ? 1 : 0.5);

/** What has no position is drawn at the middle, and only its own length is dimensioned. */
const startOf = ({ from, length }: Stretch, size: Size): number => from ?? (size.length - length) / 2;

function stopsOf(stretches: readonly Stretch[], size: Size): number[] {
  const placed = stretches.filter(({ from }) => from !== undefined);
  const shown = placed.length > 0 ? placed : stretches.slice(0, 1);
  const ends = shown.flatMap((it) => [startOf(it, size), startOf(it, size) + it.length]);
  const all = [...(placed.length > 0 ? [0, size.length] : []), ...ends];
  return [...new Set(all.map((it) => Number(it.toFixed(4))))].sort((a, b) => a - b);
}

/** A member lying on its side and in section, with its void and its holes, and each course of its wrap. */
export function wrapDetail({ inspection, display }: Job, work: Repair): Detail {
  const { member } = work;
  const { layers, rollWidth, overlap } = inspection.plan.system;
  const { stretches, filler, courses } = wrapOf(work);
  const size = sizeOf(member);
  const scale = Math.min(LONGEST / size.length, DEEPEST / Math.max(size.depth, size.width));
  const x = (along: number): number => LEFT + along * scale;
  const [bottom, middle] = [TOP + size.depth * scale, TOP + (size.depth * scale) / 2];
  const around = (from: number, length: number): Box => boxOf(x(from), x(from + length), TOP - 2, bottom - TOP + 4);
  const chain = (own: readonly Stretch[], y: number, reach: number, name: string): string[] => {
    const stops = stopsOf(own, size);
    const texts = spacingTexts(stops, display);
    return stops.length < 2
      ? []
      : [...dimensionChain(stops.map(x), y, reach, texts), label([0, y + 3], name, "start", "faint")];
  };

  const wraps = stretches.flatMap((stretch) => {
    const [start, pitch] = [startOf(stretch, size), rollWidth - overlap];
    const count = Math.max(0, Math.ceil((stretch.length - overlap) / pitch - 1e-9) - 1);
    const laps = Array.from({ length: count }, (_, i) => drawn(around(start + (i + 1) * pitch, overlap), "repair"));
    return [drawn(around(start, stretch.length), "wrap"), ...laps];
  });
  const losses = drawnLosses(member);
  const voids = losses.flatMap((loss) => {
    const start = startOf(loss, size);
    const box = boxOf(x(start), x(start + loss.length), TOP + dropOf(loss, size) * scale, loss.height * scale);
    // A post is filled from the top of its void, and a member that lies down from one end.
    const vent = box.x + box.width - 3;
    const fill = Math.min(member.type === "post" ? vent : box.x + 3, vent - 10);
    const holes = Object.entries({ F: fill, V: vent }).flatMap(([name, at]) => [
      circle([at, box.y + box.height / 2], 2.2, "solid"),
      label([at, TOP - 6], name, "middle", "strong"),
    ]);
    return [...damageMark(box), ...holes];
  });
  const half = (size.width * scale) / 2;
  const [largest] = losses.toSorted((a, b) => b.width * b.height - a.width * a.height);
  const section = [
    ...(size.isRound
      ? [circle([SECTION, middle], half + 2, "wrap"), circle([SECTION, middle], half, "timber")]
      : [2, 0].map((gap) =>
          drawn(
            boxOf(SECTION - half - gap, SECTION + half + gap, TOP - gap, bottom - TOP + 2 * gap),
            gap ? "wrap" : "timber",
          ),
        )),
    ...(largest
      ? damageMark(
          boxOf(
            SECTION - (largest.width * scale) / 2,
            SECTION + (largest.width * scale) / 2,
            TOP + dropOf(largest, size) * scale,
            largest.height * scale,
          ),
        )
      : []),
    label(
      [SECTION, TOP - 8],
      size.isRound ? sizesText(display, size.width) : sizesText(display, size.width, size.depth),
    ),
    ...(largest
      ? [
          label([SECTION, bottom + 14], "Void", "middle", "faint"),
          label([SECTION, bottom + 25], sizesText(display, largest.width, largest.height)),
        ]
      : []),
  ];

  const lengths = stretches.map(({ length }) => dimensionText(length, display)).join(" and ");
  const isUnplaced = lossesOf(member).some(({ from, length }) => from === undefined && length < size.length);
  const [start = "", end = ""] = endsOf(member);
  return {
    scale,
    height: bottom + 40,
    parts: [
      drawn(boxOf(x(0), x(size.length), TOP, bottom - TOP), "timber"),
      ...wraps,
      ...voids,
      ...chain(losses, 12, TOP - 16, "Void"),
      ...chain(stretches, bottom + 20, bottom + 5, "Wrap"),
      label([x(0) - 5, middle + 3.5], start, "end", "faint"),
      label([x(size.length) + 5, middle + 3.5], end, "start", "faint"),
      ...section,
    ],
    sentences: [
      ...when(isUnplaced || losses.length === 0, "The position of the damage was not recorded: find it by sounding."),
      `Fill through the hole F with about ${fillerText(filler, display)}, and vent at V.`,
      `Wrap ${shortened(lengths, 200)} in ${countOf(layers, "layer")} of ${countOf(courses, "course")}, with ${sizesText(display, overlap)} laps, which are dashed.`,
    ],
  };
}
