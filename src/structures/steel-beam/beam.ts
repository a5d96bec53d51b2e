import { Display } from "../../calc/display.ts";
import { adjacentPairs, sum } from "../../calc/lists.ts";
import { lookupName } from "../../calc/words.ts";
import type { Fault } from "../../input/fields.ts";
import type { Condition } from "../../report/rating.ts";
import { type CoverPlate, type CrossSection, type Side, SIDES } from "./schema.ts";
import { type BoltedPlate, type Extent, type Loss, type Shape, shapeOf } from "./shape.ts";
import { severance } from "./thin-parts.ts";

/* One steel beam along its length. This folder knows no design code, and no kind of traffic. */

/** The keys of a bridge file that give a beam its sections. */
interface SectionKeys {
  readonly section: CrossSection;
  readonly coverPlates?: readonly CoverPlate[] | undefined;
  readonly developmentLength?: number | undefined;
}

export interface SteelBeam {
  /** "span 1 girder 2" */
  readonly name: string;
  /** "girder" */
  readonly element: string;
  readonly length: number;
  readonly keys: SectionKeys;
  readonly losses: readonly (Loss & Extent)[];
  /** "cracked", if a finding puts it out of service. */
  readonly outOfService?: string;
  /** Only in a beam that has been repaired, which has them in every condition. */
  readonly bolted?: readonly BoltedPlate[];
}

/** Where a bolted plate counts. It is empty if the plate is too short to be developed. */
export const actingExtent = ({ from, to, development }: BoltedPlate): Extent => ({
  from: from + development,
  to: to - development,
});

/** A length over which the section does not change. */
export interface Stretch extends Extent {
  /** As built, if the length carries nothing. */
  readonly shape: Shape;
  /** Why the length carries nothing: "the web is cut through". */
  readonly failure: string | undefined;
}

/** Positions closer than this, in inches, are one. */
export const SAME_PLACE = 1e-6;

/** Where a plate counts: short of each of its cut ends by the development length. */
function effectiveExtent({ from = 0, to = Infinity }: CoverPlate, { length, keys }: SteelBeam): Extent {
  const { developmentLength = 0 } = keys;
  return {
    from: from > SAME_PLACE ? from + developmentLength : 0,
    to: to < length - SAME_PLACE ? to - developmentLength : length,
  };
}

/** A beam, divided at every cover plate's cut-off, where a bolted plate starts and where it counts, and, as inspected, at both ends of every loss. */
export function stretchesOf(beam: SteelBeam, condition: Condition): Stretch[] {
  const plates = (beam.keys.coverPlates ?? [])
    .map((plate) => ({ ...plate, ...effectiveExtent(plate, beam) }))
    .filter((it) => it.to > it.from);
  const losses = condition === "as-built" ? [] : beam.losses;
  const drilled = beam.bolted ?? [];
  const cuts = [...plates, ...losses, ...drilled, ...drilled.map(actingExtent).filter((it) => it.to > it.from)]
    .flatMap(({ from, to }) => [from, to])
    .filter((x) => x > SAME_PLACE && x < beam.length - SAME_PLACE)
    .sort((a, b) => a - b);
  const inside = adjacentPairs([0, ...cuts]).flatMap(([before, x]) => (x - before > SAME_PLACE ? x : []));
  return adjacentPairs([0, ...inside, beam.length]).map(([from, to]) => {
    const covers = (it: Extent): boolean => it.from < (from + to) / 2 && it.to > (from + to) / 2;
    const repair = { drilled: drilled.filter(covers), acting: drilled.filter((it) => covers(actingExtent(it))) };
    const shape = shapeOf(beam.keys.section, plates.filter(covers), losses.filter(covers), repair);
    const failure =
      condition !== "as-built" && beam.outOfService
        ? `the ${beam.element} is ${beam.outOfService}`
        : severance(shape.oldSteel());
    return { from, to, shape: failure ? shape.withLosses([]) : shape, failure };
  });
}

/** Whether any cover plate stops short of the beam's ends. */
export function hasCutOffs({ keys: { coverPlates = [] }, length }: SteelBeam): boolean {
  return coverPlates.some(({ from = 0, to = length }) => from > SAME_PLACE || to < length - SAME_PLACE);
}

/** Refuses cover plates that do not fit their beam. The faults' paths start within `coverPlates`. */
export function checkCoverPlates(
  { name, length, keys }: Pick<SteelBeam, "name" | "length" | "keys">,
  fault: Fault,
): void {
  const { holes } = keys.section;
  keys.coverPlates?.forEach(({ from = 0, to = length, width }, i) => {
    if (Math.max(from, to) > length + SAME_PLACE) {
      fault(
        [i, from > length ? "from" : "to"],
        `is beyond the end of ${name}.`,
        "Measure from the center of its first support. Leave it out for a plate that runs to the end.",
      );
    } else if (to <= from) fault([i, "to"], "is not beyond from.", "Give where the plate starts and ends.");
    if (holes && holes.flange * holes.diameter >= width)
      fault([i, "width"], "is all taken by the holes.", "Check the width and the holes.");
  });
}

/** The area of the heaviest section as built, with the heaviest bolted plate of each flange. */
export function heaviestArea({ bolted = [], ...beam }: SteelBeam): number {
  const own = stretchesOf(beam, "as-built").map(({ shape }) => sum(shape.parts, (it) => it.area));
  const added = (side: Side): number[] => bolted.map((it) => (it.side === side ? it.width * it.thickness : 0));
  return Math.max(...own) + sum(SIDES, (side) => Math.max(0, ...added(side)));
}

export function beamNamed<Beam extends SteelBeam>(beams: readonly Beam[], name: string): Beam | undefined {
  const wanted = lookupName(name);
  return beams.find((beam) => beam.name === wanted);
}

/** "4 to 9.5 ft" */
export function extentText({ from, to }: Extent, display: Display): string {
  const rounded = (value: number): number => Math.round((100 * value) / display.unit("distance").size) / 100;
  return `${rounded(from)} to ${rounded(to)}\u00a0${display.unit("distance").name}`;
}
