import { GEOMETRY } from "../../../../calc/citation.ts";
import { groupBy, itemAt, leastBy, sum } from "../../../../calc/lists.ts";
import { remembered } from "../../../../calc/once.ts";
import { ROUNDOFF } from "../../../../calc/quantity.ts";
import { given, type Term } from "../../../../calc/term.ts";
import { continuityLeft } from "../../../../provisions/arema/timber.ts";
import { INSPECTION, NET_SECTION } from "../../../../provisions/mechanics/net-section.ts";
import { type Loss, lossesOf, sizeOf } from "../../../../repair/member.ts";
import { lengthWithin } from "../../../timber/cap.ts";
import { bothLeft, crosses, least, leftAfter, type Mode, reduced, remaining } from "../../../timber/net-section.ts";
import { capLoads } from "../../model/bent.ts";
import { type Bent, bentAt } from "../../schema/bent-members.ts";
import { numberOf } from "../../schema/findings/locate.ts";
import { bentOf, type Member, type Stringer, type TrestleFinding } from "../../schema/findings/members.ts";
import { type Ply, railOf } from "../../schema/findings/plies.ts";
import type { Trestle } from "../../schema/index.ts";
import { pressureOf } from "../bearings.ts";
import type { Analysis, TrestleCheck } from "../checks.ts";
import { corbelsOf } from "../courses.ts";
import { helpedLocation, type Helper, withHelper } from "../helpers.ts";
import { stringerChecks } from "../stringers.ts";
import { type Damaged, isGone, type PartLeft, weakerSide } from "./remaining.ts";

type Range = readonly [from: number, to: number];
type Zone = readonly [span: number, range: Range];

/** Where a stringer starts. In span 1, whatever it has beyond its usual length is behind bent 1. */
export function startOf({ ply, size }: Stringer, { spans }: Trestle): number {
  const { firstSpan, lastSpan, start, end } = ply;
  return firstSpan === 1 && lastSpan < spans.length ? Math.min(start, end - size.length) : start;
}

/** Where a finding's damage lies along the trestle, if its position is given. */
export function rangeOf(member: Stringer, { from, length }: Loss, trestle: Trestle): Range | undefined {
  if (from === undefined) return undefined;
  // What lies past the last bent counts as over it.
  const start = Math.min(startOf(member, trestle) + from, member.ply.end - 1);
  return [start, Math.max(start + length, member.ply.start + 1)];
}

const overlaps = (a: Range, b: Range): boolean => a[0] < b[1] - ROUNDOFF && a[1] > b[0] + ROUNDOFF;

/** A span from the center of one bent to that of the next, and on past an end bent. */
function spanRange(trestle: Trestle, span: number): Range {
  return [
    span === 1 ? -Infinity : bentAt(trestle, span).x,
    span === trestle.spans.length ? Infinity : bentAt(trestle, span + 1).x,
  ];
}

/** The spans that a finding is listed in and that its position does not reach. */
export function strayedSpans(member: Stringer, { loss, spans }: TrestleFinding, trestle: Trestle): number[] {
  const range = loss && rangeOf(member, loss, trestle);
  return range ? spans.filter((span) => !overlaps(range, spanRange(trestle, span))) : [];
}

/** Whether damage may lie in a zone of a span. With no position, the damage may be anywhere in the spans that list it. */
function mayReach(member: Stringer, finding: TrestleFinding, span: number, zone: Range, trestle: Trestle): boolean {
  const { loss } = finding;
  if (!loss) return false;
  const range = rangeOf(member, loss, trestle);
  if (range) return overlaps(range, zone) || strayedSpans(member, finding, trestle).includes(span);
  return finding.spans.some((listed) => listed === span || loss.length > itemAt(trestle.spans, listed - 1));
}

/** The stretch of a span in which damage bears on a check. */
function zoneOf(trestle: Trestle, { ply }: Stringer, span: number, check: string, end: number | undefined): Range {
  const [left, right] = [bentAt(trestle, span), bentAt(trestle, span + 1)];
  const [from, to] = spanRange(trestle, span);
  const middle = (left.x + right.x) / 2;
  if (check === "shear") return end === 0 ? [from, middle] : [middle, to];
  if (check === "bearing") {
    const { x, cap } = end === 0 ? left : right;
    return [x - cap.width / 2, x + cap.width / 2];
  }
  // Within a depth of the cap that a piece ends on, there is little moment, and shear governs.
  const { depth } = trestle.stringers;
  return [
    ply.firstSpan === span ? left.x + left.cap.width / 2 + depth : from,
    ply.lastSpan === span ? right.x - right.cap.width / 2 - depth : to,
  ];
}

/** The quarter span on each side of the bent that a piece runs over, where its hogging moment is. */
function hoggingZones(trestle: Trestle, { firstSpan, lastSpan }: Ply): Zone[] {
  if (firstSpan === lastSpan) return [];
  const { x } = bentAt(trestle, lastSpan);
  return [
    [firstSpan, [x - itemAt(trestle.spans, firstSpan - 1) / 4, x]],
    [lastSpan, [x, x + itemAt(trestle.spans, lastSpan - 1) / 4]],
  ];
}

/** Whether damage to a cap leaves no width for a stringer to sit on. */
export const crossesCap = (cap: Member, { width }: Loss): boolean => crosses(width, sizeOf(cap).width);

/** The part of the weaker chord that still has some of the cap under it. */
function capSeatLeft({ trestle }: Analysis, cap: Damaged): Term | undefined {
  const { member } = cap;
  const loads = capLoads(trestle, bentOf(trestle, member));
  const partOn = (side: number, loss: Loss): number => {
    const under = loads.map((load) => {
      const [from, to] = side < 0 ? [load.from, Math.min(load.to, 0)] : [Math.max(load.from, 0), load.to];
      return to > from ? pressureOf(load) * lengthWithin(member, loss, from, to) : 0;
    });
    return 2 * Math.min(sum(under), loss.length * Math.max(...loads.map(pressureOf)));
  };
  const losses = lossesOf(member).filter((loss) => crossesCap(member, loss));
  const part = Math.max(...[-1, 1].map((side) => sum(losses, (loss) => partOn(side, loss))));
  if (part === 0) return undefined;
  return leftAfter(cap, [given("r_s", `Fraction of a chord over the lost ${member.name}`, part, "number", INSPECTION)]);
}

/** What is left of each damaged corbel of a bent, by the stringers that sit on it. */
function corbelSeats({ trestle }: Analysis, bent: Bent, damaged: readonly Damaged[]): PartLeft[] {
  const own = damaged.filter(({ member }) => member.type === "corbel" && member.bent === bent.number);
  const corbels = corbelsOf(trestle, bent, own);
  if (!corbels) return [];
  return own.flatMap((corbel) => {
    const left = remaining(corbel, "bearing", lossesOf(corbel.member), corbels);
    const [each, number] = [(2 * trestle.stringers.perRail) / corbels.count, numberOf(corbel.member)];
    const [first, last] = [Math.floor((number - 1) * each + ROUNDOFF) + 1, Math.ceil(number * each - ROUNDOFF)];
    return left ? Array.from({ length: last - first + 1 }, (_, i) => ({ number: first + i, left })) : [];
  });
}

/** A stringer carries no more than the least of itself and its seats. */
function weakestOfEach(parts: readonly PartLeft[]): PartLeft[] {
  return groupBy(parts, ({ number }) => number)
    .map((own) => ({ number: own[0].number, left: least(own.map(({ left }) => left)) }))
    .toSorted((a, b) => a.number - b.number);
}

/**
 * The part of a staggered chord's continuity that a span keeps: what is left of the plies that run over its bents,
 * against half of a chord. None if it keeps all. A damaged ply whose joints are not known is taken to be one of them.
 */
export function continuityOf(
  { trestle, chord, layout }: Analysis,
  span: number,
  parts: readonly { readonly number: number; readonly left: Pick<Term, "value"> }[],
): Term | undefined {
  if (!chord.continuous) return undefined;
  const { perRail } = trestle.stringers;
  const interior = [span, span + 1].filter((bent) => bent > 1 && bent < trestle.bents.length);
  const counts = interior.flatMap((bent) =>
    [0, perRail].map((before) => {
      const isThrough = (number: number): boolean => layout.joints[number - 1] === (bent % 2 === 0 ? "odd" : "even");
      const numbers = Array.from({ length: perRail }, (_, i) => before + i + 1);
      const lost = parts
        .filter(({ number }) => numbers.includes(number) && (isThrough(number) || layout.assumed.includes(number)))
        .reduce((sum, { left }) => sum + 1 - left.value, 0);
      const isKnown = numbers.every((number) => !layout.assumed.includes(number));
      const through = numbers.filter(isThrough).length;
      return Math.max((isKnown ? through : Math.min(through, Math.floor(perRail / 2))) - lost, 0);
    }),
  );
  const n_t = given(
    "n_t",
    "Plies that run over the bent, by what is left of them",
    Math.min(...counts),
    "number",
    NET_SECTION,
  );
  const n_0 = given("n_0", "The same in a staggered chord", Math.floor(perRail / 2), "number", GEOMETRY);
  return n_t.value < n_0.value - ROUNDOFF ? continuityLeft({ n_t, n_0 }) : undefined;
}

/** The checks of a span's stringers, on what is left of them and of their seats. The span is counted from 1. */
export function damagedSpan(
  analysis: Analysis,
  span: number,
  damaged: readonly Damaged[],
  helpers: readonly Helper[] = [],
): TrestleCheck[] {
  const { trestle, chord } = analysis;
  const { stringers } = trestle;
  const seats = trestle.bents.slice(span - 1, span + 1).flatMap((bent) => corbelSeats(analysis, bent, damaged));
  const capSeats = damaged.flatMap((it) => (it.member.type === "cap" && capSeatLeft(analysis, it)) || []);

  const known = new Map<string, Term | undefined>();
  /** `zonesOf` gives the stretches in which a piece's damage counts, each with its span. */
  const partsLeft = (
    mode: Mode,
    zonesOf: (member: Stringer) => Zone[],
    helping: readonly Helper[] = [],
  ): PartLeft[] => {
    const own = damaged.flatMap((it) => {
      const { member } = it;
      if (!member.ply) return [];
      const { number } = member.ply;
      // A piece that is cut through, even at its end, carries nothing anywhere in that span.
      const isCut = isGone(member);
      const reaches = (finding: TrestleFinding): boolean =>
        zonesOf(member).some(([at, zone]) =>
          mayReach(member, finding, at, isCut ? spanRange(trestle, at) : zone, trestle),
        );
      const losses = member.findings.flatMap((finding) => (finding.loss && reaches(finding) ? finding.loss : []));
      // A chord is worked with its helpers and without them, and the sheet shows each stringer once.
      const key = [member.name, mode, ...losses.map((loss) => lossesOf(member).indexOf(loss))].join();
      const left = remembered(known, key, () => remaining(it, mode, losses, stringers));
      return left ? { number, left: withHelper(analysis, number, left, helping) } : [];
    });
    return weakestOfEach([...own, ...seats]);
  };
  /** The part that is left of the chord under one rail, or of the weaker chord if no rail is given. */
  const chordLeft = (
    check: string,
    end: number | undefined,
    rail?: number,
    helping?: readonly Helper[],
  ): Term | undefined => {
    const loaded = chord.nLive.value / chord.n.value;
    const mode = (check === "deflection" ? "bending" : check) as Mode;
    const left = weakerSide(
      partsLeft(mode, (member) => [[span, zoneOf(trestle, member, span, check, end)]], helping).filter(
        ({ number }) => !rail || railOf(trestle, number) === rail,
      ),
      2 * stringers.perRail,
      "stringer",
      loaded,
    );
    return capSeats.reduce<Term | undefined>(bothLeft, left);
  };

  const built = continuityOf(analysis, span, []);
  const overBents = partsLeft("bending", ({ ply }) => hoggingZones(trestle, ply));
  const anywhere = partsLeft("bending", (member) =>
    [member.ply.firstSpan, member.ply.lastSpan].map((at) => [at, zoneOf(trestle, member, at, "bending", undefined)]),
  );
  // Away from the bent, half of a ply is enough to hold its end down.
  const holding = groupBy(
    [...overBents, ...anywhere.map(({ number, left }) => ({ number, left: { value: Math.min(2 * left.value, 1) } }))],
    ({ number }) => number,
  ).map((own) => leastBy(own, ({ left }) => left.value));
  const now = continuityOf(analysis, span, holding);
  return stringerChecks(analysis, span - 1, { built, now }).map((it) => ({
    ...it,
    locations: it.locations.flatMap((sound) => {
      if (helpers.length === 0) return reduced(sound, chordLeft(it.check, sound.end));
      return [1, 2].map((rail) => {
        const own = helpers.filter(({ member }) => railOf(trestle, member.ply.number) === rail);
        const { place, left } = helpedLocation(analysis, sound, own, (some) =>
          chordLeft(it.check, sound.end, rail, some),
        );
        return reduced(place, left);
      });
    }),
  }));
}
