import { zip } from "../calc/lists.ts";
import { numberText, round } from "../calc/numbers.ts";
import { countOf, listOf } from "../calc/words.ts";
import type { Rows } from "./record-rows.ts";

/** A place where a record's clock jumps ahead, so that samples are missing, or goes back. */
interface Gap {
  readonly line: number;
  /** In seconds, where the file gives its unit of time. */
  readonly jump: number;
}

/** The usual time step is the median of this many steps at the start of the record. */
const FIRST_STEPS = 200;
/** A step this many times the usual one has lost a sample. */
const GAP = 1.75;
const GAPS_KEPT = 5;

const DAY = 86_400;
const TIMESTAMP = /^(?:(.{6,30}?),?[T ] *)?(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?(?:([ap])m|Z|[-+]\d\d:?\d\d)?$/i;

/** When a date starts, in seconds, in each way that it can be read: 3/4/2026 is in March or in April. */
function possibleStarts(date: string): number[] {
  const [, a, b, year] = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)$/.exec(date) ?? [];
  const texts = year === undefined ? [date] : [`${a}/${b}/${year}`, `${b}/${a}/${year}`];
  return texts.map((text) => Date.parse(`${text} 00:00 UTC`) / 1000);
}

/** Reads timestamps in turn, as seconds from the start of the first one's day. */
class Timestamps {
  private date: string | undefined;
  private start = 0;
  private last = 0;

  secondsOf(text: string): number {
    const [whole, date, hours, minutes, seconds, half] = TIMESTAMP.exec(text) ?? [];
    // Alone, 10:30 could be hours and minutes, or minutes and seconds.
    if (whole === undefined || (date ?? seconds) === undefined) return NaN;
    if (date !== this.date) this.turnTo(date ?? "");
    const hour = half === undefined ? Number(hours) : (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0);
    const time = 3600 * hour + 60 * Number(minutes) + Number(seconds?.replace(",", ".") ?? 0);
    if (date === undefined && time < this.last - DAY / 2) this.start += DAY;
    this.last = time;
    return this.start + time;
  }

  /** Where a date can be read in two ways, the one nearer to the date before is taken. */
  private turnTo(date: string): void {
    const [before, after] = [possibleStarts(this.date ?? date), possibleStarts(date)];
    const steps = zip(after.slice(0, before.length), before).map(([start, earlier]) => start - earlier);
    this.start += steps.filter(Number.isFinite).sort((a, b) => Math.abs(a) - Math.abs(b))[0] ?? NaN;
    this.date = date;
  }
}

/** Follows a record's column of times without keeping it, and notes its gaps. */
export class Clock {
  private readonly gaps: Gap[] = [];
  private gapCount = 0;
  /** The first line whose time cannot be read. From there on, gaps cannot be seen. */
  private unreadableAt: number | undefined;
  /** From the first sample to the last. */
  private elapsed = 0;
  /** Whether the times are known to be in seconds. */
  private isInSeconds: boolean;
  private readonly cell: number;
  private readonly size: number;
  private readonly early: Gap[] = [];
  private usual: number | undefined;
  private last = NaN;
  private stamps: Timestamps | undefined;

  /** `size` is the seconds in the column's unit, if it has one. */
  constructor(cell: number, size: number | undefined) {
    this.cell = cell;
    this.size = size ?? 1;
    this.isInSeconds = size !== undefined;
  }

  read(rows: Rows): void {
    if (this.unreadableAt !== undefined) return;
    let time = this.stamps ? NaN : rows.number(this.cell) * this.size;
    if (Number.isNaN(time) && (this.stamps || Number.isNaN(this.last))) {
      time = (this.stamps ??= new Timestamps()).secondsOf(rows.text(this.cell));
      this.isInSeconds = true;
    }
    if (!Number.isFinite(time)) {
      this.unreadableAt = rows.line;
      return;
    }
    const jump = time - this.last;
    this.last = time;
    if (Number.isNaN(jump)) return;
    this.elapsed += jump;
    if (this.usual !== undefined) this.check(rows.line, jump, this.usual);
    // A clock that is coarser than the sampling repeats its times.
    else if (jump !== 0 && this.early.push({ line: rows.line, jump }) === FIRST_STEPS) this.settle();
  }

  /** At the end of the record: its seconds, if they are known and it has no gaps, and its gaps. `name` is the file's. */
  finish(name: string): { duration: number | undefined; warnings: string[] } {
    this.settle();
    const { gaps, gapCount, unreadableAt, isInSeconds, elapsed } = this;
    const warnings: string[] = [];
    if (gapCount > 0) {
      const places = gaps.map(({ line, jump }) => {
        const size = `${numberText(round(Math.abs(jump)))}${isInSeconds ? " s" : ""}`;
        return `row ${line} (${size} ${jump < 0 ? "back" : "ahead"})`;
      });
      if (gapCount > gaps.length) places.push(`${gapCount - gaps.length} more`);
      warnings.push(
        `${name} has ${countOf(gapCount, "gap")} in its times, at ${listOf(places)}. ` +
          "The readings on each side are joined, and whatever happened between them is missing.",
      );
    }
    if (unreadableAt !== undefined) {
      warnings.push(
        `The time in row ${unreadableAt} of ${name} cannot be read, so missing rows cannot be seen from there on.`,
      );
    }
    return { duration: isInSeconds && warnings.length === 0 && elapsed > 0 ? elapsed : undefined, warnings };
  }

  /** Finds the usual step, and checks the steps that it was found from. */
  private settle(): void {
    if (this.usual !== undefined) return;
    const steps = this.early.map(({ jump }) => Math.abs(jump)).sort((a, b) => a - b);
    this.usual = steps[(steps.length - 1) >> 1] ?? 0;
    for (const { line, jump } of this.early) this.check(line, jump, this.usual);
  }

  private check(line: number, jump: number, usual: number): void {
    if (jump >= 0 && jump <= GAP * usual) return;
    if (this.gapCount++ < GAPS_KEPT) this.gaps.push({ line, jump });
  }
}
