import { groupBy, required, zip } from "../calc/lists.ts";
import type { Photo } from "../input/photo.ts";
import { type Block, type Cell, heading, type Link, type PhotoBlock, type Table, textColumn } from "./blocks.ts";
import { chunks, columnWidth, shortened, type UnnumberedSheet } from "./flow.ts";

/** What the photo log needs of a finding, in any kind of bridge. */
export interface PhotographedFinding {
  /** "Bent 2 post 4: rot" */
  readonly subject: string;
  readonly note: string;
  readonly photos: readonly Photo[];
}

/** A longer note is left to the findings table, since part of a note could mislead. */
const LONGEST_NOTE = 120;

/** A drawing sheet has two rows of photos, with room for two lines under each. */
const ON_DRAWING = { rows: 2, columns: 3, caption: 110 };

const findingAnchor = (index: number): string => `sb-finding-${index + 1}`;
const photoAnchor = (number: string): string => `sb-photo-${number}`;

/** Each photo once, numbered in the order of the findings, with a link to every finding that names it. */
function loggedPhotos(findings: readonly PhotographedFinding[]): Required<PhotoBlock>[] {
  const uses = findings.flatMap((finding, index) => finding.photos.map((photo) => ({ ...finding, index, photo })));
  return groupBy(uses, ({ photo }) => photo.name).map((own, order) => ({
    type: "photo",
    photo: own[0].photo,
    number: `P-${order + 1}`,
    anchor: photoAnchor(`P-${order + 1}`),
    findings: own.map(({ subject, index }): Link => ({ text: subject, target: findingAnchor(index) })),
    caption: own.length === 1 && own[0].note.length <= LONGEST_NOTE ? own[0].note : "",
  }));
}

/** Gives a table that has a row for each finding a column of links to the findings' photos, if there are any. */
export function withPhotoColumn(table: Table, findings: readonly PhotographedFinding[]): Table {
  const links = new Map(
    loggedPhotos(findings).map(({ photo, number, anchor }) => [photo.name, { text: number, target: anchor }]),
  );
  if (links.size === 0) return table;
  const cellOf = ({ photos }: PhotographedFinding, index: number): Cell => ({
    anchor: findingAnchor(index),
    links: photos.map(({ name }) => required(links.get(name), `the photo ${name} in the log`)),
  });
  return {
    ...table,
    columns: [...table.columns, textColumn("Photos")],
    rows: zip(table.rows, findings).map(([row, finding], index) => [...row, cellOf(finding, index)]),
  };
}

/** The photo log, or nothing if no finding has a photo. Put it in the same section as the table that links to it. */
export function photoLog(findings: readonly PhotographedFinding[]): Block[] {
  const photos = loggedPhotos(findings);
  return photos.length > 0 ? [heading("Photo log"), { type: "photo-log", photos }] : [];
}

/** The same photos on 17 × 11 sheets, under the same numbers. A drawing set is also issued alone, so they have no links. */
export function photoSheets(findings: readonly PhotographedFinding[]): UnnumberedSheet[] {
  const photos = loggedPhotos(findings).map(({ type, photo, number, findings: links }): PhotoBlock => {
    const caption = `${links.map(({ text }) => text).join("; ")} (${photo.name})`;
    return { type, photo, number, caption: shortened(caption, ON_DRAWING.caption) };
  });
  const { rows, columns } = ON_DRAWING;
  return chunks(photos, rows * columns).map((own) => ({
    title: "Photographs",
    columns: own.slice(0, columns).map((_, column) => ({
      width: columnWidth(columns),
      blocks: own.filter((_, index) => index % columns === column),
    })),
  }));
}
