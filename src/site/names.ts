import { type Part, revisionLabel } from "../issue/record.ts";

/** A PDF's name without its extension: "b-1" and "b-1-drawings" as they are now, and "b-1-rev-A" as it was issued. */
export function pdfStem(id: string, { part, revision }: { part: Part; revision?: string }): string {
  const name = id.slice(id.lastIndexOf("/") + 1);
  if (revision !== undefined) return `${name}-${revisionLabel({ part, revision })}`;
  return part === "drawings" ? `${name}-drawings` : name;
}
