import { readdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { dxfOf } from "../../src/figures/dxf.ts";
import { cadFilesOf } from "../../src/report/cad-files.ts";
import { readDxf } from "../support/dxf.ts";
import { tableCsv } from "../../src/report/csv.ts";
import { assess, bridgeText } from "../support/bridges.ts";
import { KINDS, SAMPLES } from "../support/kinds.ts";
import { allBlocks } from "../support/sheets.ts";

// It has no spaces, so that no label is wrapped within it.
const HOSTILE = `=<x-y/>"onx='&lt;\\href{$&}`;
const FREE_TEXT = ["name", "line", "note", "reason", "source", "by", "traffic", "excluded"];

/** A bridge with every name and note hostile, and with a vehicle of that name if it has vehicles. */
function hostile(bridge) {
  const changed = JSON.parse(JSON.stringify(bridge), (key, value) =>
    FREE_TEXT.includes(key) && typeof value === "string" ? HOSTILE : value,
  );
  const vehicle = { id: HOSTILE, name: HOSTILE, axles: ["20 kip", "30 kip"], spacings: ["9 ft"] };
  if (!changed.givenEffects) changed.vehicles?.push(vehicle);
  if (changed.parts) changed.parts[0].carries = changed.parts[1].name += "2";
  if (changed.details) changed.details[0].id = HOSTILE;
  if (changed.loadTests) changed.loadTests[0].gauges[0].id = changed.loadTests[0].id = HOSTILE;
  return bridgeText(changed, { id: HOSTILE, name: HOSTILE, line: HOSTILE, notes: [HOSTILE] });
}

const examples = readdirSync("content", { recursive: true }).filter((path) =>
  /(db-4.3|h-20-t|hfx-322|prototype-bent|a-6243).bridge.yaml$/.test(path),
);

test("there is a sample of every kind", () => {
  expect(Object.keys(SAMPLES).sort()).toEqual(KINDS.map(({ name }) => name).sort());
});

test.each([
  ...Object.entries(SAMPLES),
  ...examples.map((path) => [path, parse(readFileSync(`content/${path}`, "utf8"))]),
])(
  "in %s, names and notes stay text in blocks, drawings and CSV",
  async (path, sample) => {
    const files = {};
    if (sample.inspection === "findings.csv") {
      const rows = Papa.parse(readFileSync(`content/${dirname(path)}/findings.csv`, "utf8").trim()).data;
      files["findings.csv"] = Papa.unparse(rows.map((row, i) => (i === 0 ? row : row.with(-1, HOSTILE))));
    }
    const bridge = await assess(hostile(sample), files);
    const blocks = [
      ...allBlocks(bridge),
      ...[...bridge.drawings.values()].flatMap((draw) => draw()),
      ...(bridge.drawingSet?.() ?? []).flatMap((sheet) => sheet.columns.flatMap((column) => column.blocks)),
      ...[...(bridge.downloads?.values() ?? [])].map((table) => table()),
    ];

    const found = { svg: [], tex: [], text: [] };
    JSON.stringify(blocks, (key, value) => {
      if (typeof value === "string") (found[key] ?? found.text).push(value);
      return key === "defines" || key === "uses" ? undefined : value;
    });
    const quoting = found.text.filter((text) => /x-y/i.test(text));
    expect(quoting.length).toBeGreaterThan(0);
    expect(quoting.filter((text) => !text.toLowerCase().includes(HOSTILE))).toEqual([]);
    expect(found.tex.filter((tex) => /\\href|<x-y/i.test(tex))).toEqual([]);
    for (const svg of found.svg) {
      expect(svg).not.toMatch(/<x-y|<[^>]*"onx=/i);
      // Unescaped, the name's own "&lt;" would be shown as "<".
      expect(svg).not.toMatch(/&lt;\\href/i);
    }

    for (const svg of found.svg) expect(svg).toMatch(/^<svg [^>]*role="img" aria-label="[^"]{12}/);

    // A line break in a DXF's text would put every group code after it out of step.
    for (const { figures } of cadFilesOf(bridge, bridge.drawingSet()).slice(0, 2)) {
      const { entities } = readDxf(dxfOf(figures(), "us"));
      expect(entities.flatMap(({ xs, ys }) => [...xs, ...ys]).every(Number.isFinite)).toBe(true);
      expect(entities.at(-1).type).toBe("TEXT");
    }

    const tables = blocks.flatMap((block) => (block.type === "table" ? block : (block.table ?? [])));
    const cells = tables.flatMap((table) => Papa.parse(tableCsv(table), { delimiter: "," }).data.flat());
    expect(cells.filter((cell) => /^\s*[=+@]/.test(cell))).toEqual([]);
    expect(cells.filter((cell) => /x-y/i.test(cell) && !cell.toLowerCase().includes(HOSTILE))).toEqual([]);
  },
  60_000,
);
