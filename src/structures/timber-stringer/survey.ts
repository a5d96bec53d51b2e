import { Display } from "../../calc/display.ts";
import { zip } from "../../calc/lists.ts";
import type { SideFiles } from "../../input/side-files.ts";
import type { WrittenInspection } from "../../inspection/keys.ts";
import { type Found, matchFindings, type MemberForm } from "../../inspection/members.ts";
import { type Findings, readFindings } from "../../inspection/read.ts";
import { type Deterioration, DETERIORATIONS } from "../../provisions/colorado/deterioration.ts";
import type { Header } from "../common/kind.ts";
import { type Decked, listedDecks, plankNamed } from "../highway/deck/findings.ts";
import { type FoundTimber, foundTimbers, type ListedTimber, TIMBER_FORM } from "../highway/timber-findings.ts";

/* A table of findings, read against the girders and the deck of either form of the kind. */

export interface Surveyed extends Decked {
  readonly header: Header;
  readonly lines: readonly { readonly number: number; readonly width: number; readonly depth: number }[];
}

export interface Survey extends Pick<Findings, "date" | "by" | "warnings"> {
  readonly found: readonly Found<ListedTimber>[];
  readonly notInspected: readonly Found<ListedTimber>[];
  /** By their names: "span 2 girder 5". */
  readonly timbers: ReadonlyMap<string, FoundTimber>;
}

const GIRDER: MemberForm = { ...TIMBER_FORM, reads: [...TIMBER_FORM.reads, "severity"] };

export function membersOf(bridge: Surveyed): ListedTimber[] {
  return zip(listedDecks(bridge), bridge.spans).flatMap(([deck, length]) => {
    const { span } = deck;
    const girders = bridge.lines.map(({ number, width, depth }): ListedTimber => {
      const built = { width, depth, length };
      return { label: `girder ${number}`, span, number, type: "stringer", form: GIRDER, built };
    });
    return [...girders, deck];
  });
}

export async function readSurvey(bridge: Surveyed, written: WrittenInspection, files: SideFiles): Promise<Survey> {
  const findings = await readFindings(written, files);
  const matched = matchFindings(findings.rows, membersOf(bridge), (name) => plankNamed(bridge, name));
  const timbers = foundTimbers(matched.found, new Display(bridge.header.units));
  findings.finish();
  return { ...findings, ...matched, timbers: new Map(timbers.map((it) => [it.name, it])) };
}

export const worstOf = (classes: readonly (Deterioration | undefined)[]): Deterioration | undefined =>
  DETERIORATIONS.findLast((it) => classes.includes(it));

export const severityOf = (timber: FoundTimber | undefined): Deterioration | undefined =>
  worstOf(timber?.rows.map((row) => row.severity) ?? []);
