import type { z } from "zod";
import { groupBy } from "../calc/lists.ts";
import { group, text } from "../input/fields.ts";
import { type Table, textColumn } from "../report/blocks.ts";
import type { RepairPlan, Specification, Supply, Task } from "../report/repair-plan.ts";

/** Each specification, and the supplies that need it. */
const SPECIFIED = {
  timber: { title: "Timber species and grade", supplies: ["timber"] },
  preservative: { title: "Preservative treatment", supplies: ["timber"] },
  steel: { title: "Steel", supplies: ["steel"] },
  bolts: { title: "Bolts and other fasteners", supplies: ["timber", "fastener"] },
  shims: { title: "Shims", supplies: ["timber"] },
  fabric: { title: "Fabric", supplies: ["wrap", "laminate"] },
  resin: { title: "Resin and primer", supplies: ["wrap", "laminate"] },
  filler: { title: "Filler and its strength", supplies: ["filler"] },
  holes: { title: "Size of the fill and vent holes", supplies: ["filler"] },
  mortar: { title: "Mortar", supplies: ["mortar"] },
  coating: { title: "Coating", supplies: ["wrap", "laminate", "steel"] },
} as const satisfies Record<string, { title: string; supplies: readonly Supply[] }>;

type Key = keyof typeof SPECIFIED;
const KEYS = Object.keys(SPECIFIED) as Key[];

export const materialsSchema = group(
  "Your specification of each material, as the drawings print it. A material that the work needs and that nothing specifies is marked Engineer to complete.",
  Object.fromEntries(
    KEYS.map((key) => [key, text(`${SPECIFIED[key].title}: the specification that the drawings print.`).optional()]),
  ),
);

/** What a source report, or another key of the bridge file, says of a material. */
export type KnownMaterials = Partial<
  Record<Key, { readonly text: string; readonly source: string; readonly missing?: string | undefined } | undefined>
>;

/** The specifications that some work needs: the engineer's own, or else the `known` ones. */
export function specificationsOf(
  tasks: readonly Task[],
  own: z.output<typeof materialsSchema> = {},
  known: KnownMaterials = {},
): Specification[] {
  const used = new Set(tasks.flatMap(({ items }) => items.map((it) => it.supply)));
  return KEYS.filter((key) => SPECIFIED[key].supplies.some((it) => used.has(it))).map((key) => {
    const given: KnownMaterials[Key] = own[key] === undefined ? known[key] : { text: own[key], source: "Bridge file" };
    return { key, title: SPECIFIED[key].title, text: given?.text, source: given?.source, missing: given?.missing };
  });
}

/** The specifications that are left for the engineer, as "Coating (repair.materials.coating)". */
export function openSpecifications(plans: readonly RepairPlan[]): string[] {
  return plans.flatMap(({ part, specifications }) =>
    specifications
      .filter((it) => it.text === undefined || it.missing)
      .map(
        ({ key, title, missing }) =>
          `${part ? `${part}: ` : ""}${title}${missing ? `: ${missing}` : ""} (repair.materials.${key})`,
      ),
  );
}

export function specificationTable(plans: readonly RepairPlan[]): Table {
  const all = plans.flatMap(({ part, specifications }) => specifications.map((it) => ({ ...it, part })));
  const hasParts = plans.some(({ part }) => part);
  const rows = groupBy(all, ({ key, text, missing }) => `${key} ${text} ${missing}`).map(
    (alike): Table["rows"][number] => {
      const { title, text, missing, source = "" } = alike[0];
      const parts = hasParts ? [alike.map(({ part }) => part).join(", ")] : [];
      return [
        title,
        ...parts,
        text && !missing
          ? text
          : { text: text ? `${text} Engineer to complete: ${missing}.` : "Engineer to complete", mark: "fails" },
        source,
      ];
    },
  );
  const titles = ["Material", ...(hasParts ? ["Part"] : []), "Specification", "From"];
  return { type: "table", caption: "Materials", columns: titles.map(textColumn), rows };
}
