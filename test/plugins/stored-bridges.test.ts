import { globSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { readBridgeFile, sideFileReader } from "../../src/site/files.ts";
import { rateBridge, readBridge } from "../../src/structures/bridge.ts";
import { exampleBridge } from "../support/examples.ts";
import { REPOSITORY } from "../support/site.ts";

/* These read files that are never made again. See test/stored/README.md before changing one. */

const BRIDGES = globSync("test/stored/*/bridges/read.json", { cwd: REPOSITORY }).flatMap((list) =>
  Object.entries(JSON.parse(readFileSync(join(REPOSITORY, list), "utf8"))).map(([name, gave]) => [
    join(dirname(list), name, "bridge.yaml"),
    gave,
  ]),
);

/** The warnings that a part of a table, or an accepted gap, was passed over. */
const passedOver = ({ warnings }) => warnings.filter((it) => /not read|are left out|no such gap/.test(it));

function mappingsIn(data) {
  if (typeof data !== "object" || data === null) return [];
  return [...(Array.isArray(data) ? [] : [data]), ...Object.values(data).flatMap(mappingsIn)];
}

describe.each(BRIDGES)("%s", (file, { fingerprint, ratings, values }) => {
  const path = join(REPOSITORY, file);

  test("opens with all of its files, and gives no less than it did", async () => {
    const read = await readBridgeFile(path, file);
    expect(["bridge.yaml", ...read.sideFiles.keys()].sort()).toEqual(readdirSync(dirname(path)).sort());
    expect(read.fingerprint).toBe(fingerprint);
    const now = await exampleBridge(file);
    expect(now.ratings.length).toBeGreaterThanOrEqual(ratings);
    expect(Object.keys(now.values).length).toBeGreaterThanOrEqual(values);
    expect(passedOver(now)).toEqual([]);
  });

  test("has no key that could be dropped in silence, since an unknown key is refused at every depth", async () => {
    const data = parse(readFileSync(path, "utf8"), { schema: "failsafe", merge: true });
    // Mappings with the same keys are alike, so one of each is tried.
    for (const mapping of new Map(mappingsIn(data).map((it) => [Object.keys(it).join(), it])).values()) {
      mapping.stray = "1";
      await expect(readBridge(JSON.stringify(data), file, sideFileReader(path))).rejects.toThrow("stray");
      delete mapping.stray;
    }
  });
});

test("a column that is passed over would be noticed", async () => {
  const text = readFileSync(join(REPOSITORY, "test/stored/release-0.3/bridges/stringers-lrfr/bridge.yaml"));
  const table = Buffer.from("Span,Member,Damage,Weather\n1,girder 2,rot,wet\n");
  expect(passedOver(rateBridge(await readBridge(text, "bridge.yaml", () => table)))).toHaveLength(1);
});
