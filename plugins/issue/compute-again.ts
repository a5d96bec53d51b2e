import type { UnitChoice } from "../../src/calc/display.ts";
import { UserError } from "../../src/calc/error.ts";
import { zip } from "../../src/calc/lists.ts";
import { isBytes } from "../../src/input/fingerprint.ts";
import { textOf } from "../../src/input/text.ts";
import type { Carried } from "../../src/issue/attachments.ts";
import { isNear } from "../../src/issue/changes.ts";
import type { RatedBridge } from "../../src/rating/assessment.ts";
import { settingOf } from "../../src/rating/bridge-values.ts";
import { Worksheet, type WorksheetResults } from "../../src/report/worksheet.ts";
import { parseMdx } from "../astro/mdx/tree.ts";
import { findWorksheet } from "../astro/mdx/worksheet.ts";

/** The most differences that are listed. */
export const MOST_NAMED = 5;

function differences(carried: WorksheetResults, now: WorksheetResults): string[] {
  if (carried.values.length !== now.values.length || carried.checks.length !== now.checks.length)
    return ["They have other lines than the PDF lists."];
  const values = zip(carried.values, now.values).flatMap(([{ symbol, value, unit }, again]) => {
    const isSame =
      typeof value === "number" && typeof again.value === "number" ? isNear(value, again.value) : value === again.value;
    return isSame && symbol === again.symbol && unit === again.unit
      ? []
      : `${symbol}: ${`${value} ${unit}`.trim()} in the PDF, and ${`${again.value} ${again.unit}`.trim()} now.`;
  });
  const checks = zip(carried.checks, now.checks).flatMap(([{ name, passes }, again]) =>
    passes === again.passes
      ? []
      : `${name}: it ${passes ? "passes in the PDF, and fails" : "fails in the PDF, and passes"} now.`,
  );
  return [...checks, ...values].slice(0, MOST_NAMED);
}

/** Computes a PDF's fences again from its attachments alone, and says how that differs from what it carries, if it does. */
export async function computeAgain({ inputs, worksheet }: Carried, bridge: RatedBridge | undefined): Promise<string[]> {
  if (!worksheet) return [];
  const read = async (path: string): Promise<string> => {
    const content = inputs.files.get(path);
    if (content && isBytes(content)) return textOf(content, path);
    throw new UserError(`${path} is not attached.`);
  };
  try {
    const [first = ""] = worksheet.documents;
    const source = await findWorksheet(parseMdx(await read(first), first), read, (path) =>
      worksheet.documents.includes(path),
    );
    const setting = settingOf(bridge, inputs.fields.units as UnitChoice | undefined);
    const found = differences(worksheet, new Worksheet(source, setting).results());
    return found.length === 0 ? [] : ["Computed again, the author's calculations give other results.", ...found];
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return [`The author's calculations cannot be computed: ${error.message}`];
  }
}
