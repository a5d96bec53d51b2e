import { inflateSync } from "node:zlib";
import { PDFDocument, PDFHexString, PDFName, PDFString } from "@cantoo/pdf-lib";
import { expect, test } from "vitest";
import { requireOneReading } from "../../plugins/issue/cross-reference.ts";
import { loadPrint } from "../../plugins/pdf/load-print.ts";
import { fileOfObjects, StreamToDeflate } from "../../plugins/pdf/save.ts";
import { loadPdf } from "../../src/issue/attachments.ts";

/* pdf-lib's own parser is the reference for both the reading of a print and the writing of a file. */

const textsOf = ({ context }) => new Map(context.enumerateIndirectObjects().map(([key, it]) => [`${key}`, `${it}`]));

/** A file laid out as Chromium lays one out. */
function printOf(...objects) {
  let text = "%PDF-1.4\n";
  const rows = objects.map((object, index) => {
    const row = `${String(text.length).padStart(10, "0")} 00000 n \n`;
    text += `${index + 1} 0 obj\n${object}\nendobj\n`;
    return row;
  });
  const table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n${rows.join("")}`;
  return Buffer.from(`${text}${table}trailer\n<</Root 1 0 R>>\nstartxref\n${text.length}\n%%EOF`, "latin1");
}

test("a print's tags are read as pdf-lib reads them, whatever their strings hold", async () => {
  const tag = (entries) => `<</Type /StructElem\n/S /TD\n/P 1 0 R\n${entries}>>`;
  const print = printOf(
    "<</Type /Catalog\n/Pages 2 0 R>>",
    "<</Type /Pages\n/Kids []\n/Count 0>>",
    tag("/K [1 0 4 0 R <</Type /MCR\n/MCID 7>> []]\n/A [<</O /Table\n/BBox [.5 -2.25]>>]"),
    tag(String.raw`/Alt (a \(b\) >> ] 3 0 R \\)/Lang <FEFF00e9>/T ()`),
    tag("/Alt (nested (parentheses) and\nendobj)"),
    tag("% A comment\n/Odd#20name* true"),
  );
  expect(textsOf(await loadPrint(print))).toEqual(textsOf(await loadPdf(print)));
});

test("a saved file has every object where its list says, and is the same each time", async () => {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const { context } = pdf;
  pdf.addPage().drawRectangle({ width: 9, height: 9 });
  const small = Array.from({ length: 2500 }, (_, index) =>
    context.register(context.obj([index, PDFString.of("\xe9"), PDFHexString.fromText("′")])),
  );
  context.delete(small.shift());
  const lengths = [900_000, 20_000, 10];
  const streams = lengths.map((it) => context.register(new StreamToDeflate(context.obj({}), Buffer.alloc(it, "ab"))));
  pdf.catalog.set(PDFName.of("All"), context.obj([...small, ...streams]));

  const bytes = await fileOfObjects(context);
  const saved = await loadPdf(bytes);
  expect(() => requireOneReading(saved, bytes, 0)).not.toThrow();
  expect(small.map((it) => `${saved.context.lookup(it)}`)).toEqual(small.map((it) => `${context.lookup(it)}`));
  expect(streams.map((it) => inflateSync(saved.context.lookup(it).contents).length)).toEqual(lengths);
  expect((await fileOfObjects(context)).equals(bytes)).toBe(true);
});
