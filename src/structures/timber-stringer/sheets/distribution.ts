import { greatestBy } from "../../../calc/lists.ts";
import { capitalize } from "../../../calc/words.ts";
import { plot, type Series } from "../../../figures/plot.ts";
import type { Point } from "../../../figures/svg.ts";
import { NO_FORCES } from "../../../rating/given-forces.ts";
import { type Block, type Cell, figure, type Figure, type Table, text, textColumn } from "../../../report/blocks.ts";
import { factorCell } from "../../../report/rating-table.ts";
import { lowest } from "../../../report/select.ts";
import { type Member, MEMBERS } from "../../highway/layout.ts";
import { numbered } from "../../highway/numbers.ts";
import { grillageText } from "../assumptions/distribution.ts";
import { factorsOf } from "../model/distribution.ts";
import type { Model } from "../model/index.ts";
import { layoutsOf } from "../model/layout.ts";
import { rateGirders } from "../rating/index.ts";
import { type Method, METHODS } from "../schema/keys.ts";
import { STRENGTH_CHECKS } from "../schema/repair.ts";

const NAMES: Readonly<Record<Method, string>> = {
  "aashto-standard": "AASHTO S/D",
  "lever-rule": "Lever rule",
  fanous: "Fanous",
  grillage: "Grillage",
};

const methodsOf = ({ bridge, properties }: Model): Method[] =>
  bridge.code === "aashto-lrfr"
    ? ["aashto-standard", "lever-rule"]
    : METHODS.filter((it) => it !== "grillage" || properties.E);

function comparison(model: Model): Table {
  const { bridge, display } = model;
  const truck = bridge.trucks[0];
  const byMethod = methodsOf(model).map((method) => {
    const ratings = rateGirders(model, { condition: "as-built", method }, [truck], STRENGTH_CHECKS, NO_FORCES);
    return { method, ratings: ratings.filter(({ level }) => level === "inventory") };
  });
  const rowsOf = (member: Member): Cell[][] =>
    byMethod.map(({ method, ratings }, i) => {
      const isUsed = method === bridge.distribution.method;
      return [
        i === 0 ? capitalize(member) : "",
        isUsed ? { text: `${NAMES[method]} (used)`, mark: "governs" } : NAMES[method],
        ...STRENGTH_CHECKS.flatMap((check) => {
          const rating = lowest(ratings.filter((it) => it.member === member && it.check === check));
          return [display.bare(rating.live), factorCell(rating, display)];
        }),
      ];
    });
  return {
    type: "table",
    caption: `Methods of distribution compared: ${truck.name}, as built`,
    columns: [
      textColumn("Member"),
      textColumn("Method"),
      ...STRENGTH_CHECKS.flatMap((check) =>
        [display.heading("Live", check === "bending" ? "moment" : "force"), "Inventory factor"].map((title) => ({
          title,
          group: capitalize(check),
        })),
      ),
    ],
    rows: MEMBERS.flatMap(rowsOf),
    note:
      "Each row is the lowest girder of any span, from the geometry and without given forces. " +
      (bridge.code === "aashto-lrfr"
        ? "The live loads are factored. By S/D, an exterior girder takes the lever rule if that is greater."
        : "By S/D and by the lever rule, an exterior girder takes the greater of the two. The Fanous equations were fitted to glued-laminated bridges, and their adjustment is unchecked. Outside their range, the Fanous rows are no higher than the safer method's."),
  };
}

function acrossTheBridge(model: Model): Figure {
  const { bridge, display } = model;
  const truck = bridge.trucks[0];
  const layout = greatestBy(layoutsOf(bridge, "as-built"), ({ length }) => length);
  const span = model.span(layout.length);
  const wheelLine = span.peak("moment", truck).value / 2;
  const curve = (method: Method): Point[] =>
    layout.girders.map((girder, i) => [
      girder.y,
      method === "grillage"
        ? model.grillage(layout, undefined).peak("moment", i, truck).value / wheelLine
        : factorsOf(bridge, method, { girders: layout.girders, girder }, span.L).moment.value,
    ]);
  const styles = { grillage: "solid", "aashto-standard": "dashed", fanous: "dotted" } as const;
  const series = methodsOf(model).flatMap((method): Series[] =>
    method === "lever-rule" ? [] : [{ name: NAMES[method], style: styles[method], curves: [curve(method)] }],
  );
  const stations = layout.girders.map(({ y, number }) => ({ x: y, name: String(number) }));
  return figure(
    `The most wheel lines of ${truck.name} that each girder takes in bending, ${numbered("span", layout.spans)}`,
    plot({ title: "Wheel lines", measure: "number", series, stations, stationTitle: "Girder" }, display),
  );
}

export function distributionBlocks(model: Model): Block[] {
  const { method } = model.bridge.distribution;
  if (model.bridge.code === "aashto-lrfr")
    return [
      comparison(model),
      text(
        `The ratings use one method: ${NAMES[method]}. Each girder's factor is in lanes, and is worked with its checks.`,
      ),
    ];
  return [
    comparison(model),
    text(
      `The ratings use one method: ${NAMES[method]}. The others are shown for comparison. A wheel line is half of a truck.`,
    ),
    acrossTheBridge(model),
    ...(model.properties.E ? [text(grillageText(model))] : []),
  ];
}
