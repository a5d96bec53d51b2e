import { isToScale } from "../figures/drawing.ts";
import { when } from "./when.ts";
import type { DrawingSheet, Figure } from "./blocks.ts";
import type { Chapter } from "./chapter.ts";

/** The figures that are published together as one DXF file. */
export interface CadFile {
  /** With no extension. */
  readonly name: string;
  /** What its link says. */
  readonly label: string;
  figures(): { readonly svg: string; readonly title: string }[];
}

/** A file of the drawings that go with the calculations, and one for each sheet of the set that has a drawing. */
export function cadFilesOf(
  { id, drawings }: Pick<Required<Chapter>, "drawings"> & { readonly id: string },
  sheets: readonly DrawingSheet[],
): CadFile[] {
  const fileOf = (name: string, label: string, place: string, figures: () => Figure[]): CadFile => ({
    name,
    label,
    figures: () => figures().map(({ svg, caption }) => ({ svg, title: `${place}. ${caption}` })),
  });
  // A page only links to the file, so it draws no further than the first figure that is to scale.
  const scaled = (): IteratorObject<Figure> =>
    drawings.values().flatMap((draw) => draw().filter(({ svg }) => isToScale(svg)));
  const general = (): Figure[] => [...new Map(scaled().map((it) => [it.svg, it])).values()];
  return [
    ...when(!scaled().next().done, fileOf("general-drawings", "General", id, general)),
    ...sheets.flatMap(({ number, columns }) => {
      const figures = columns.flatMap(({ blocks }) => blocks.filter((it) => it.type === "figure"));
      return when(
        figures.length,
        fileOf(`sheet-${number}`, number, `${id}, sheet ${number}`, () => figures),
      );
    }),
  ];
}
