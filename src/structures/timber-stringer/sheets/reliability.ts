import type { Measured } from "../../../calc/display.ts";
import { mapNonEmpty, type NonEmpty, required } from "../../../calc/lists.ts";
import { stepsTo, type Term } from "../../../calc/term.ts";
import { capitalize } from "../../../calc/words.ts";
import { deflectionLimit, GENERAL_SPAN_RATIO } from "../../../provisions/aashto/timber-stringers.ts";
import * as reliability from "../../../provisions/colorado/reliability.ts";
import type { Truck } from "../../../provisions/vehicles/trucks.ts";
import { type Block, heading, lines, type Table, text, textColumn } from "../../../report/blocks.ts";
import type { Condition, Rating } from "../../../report/rating.ts";
import { conditionText, select } from "../../../report/select.ts";
import { crossReference } from "../../highway/cross-reference.ts";
import { Span } from "../model/span.ts";
import { type Check, checkOf } from "../rating/index.ts";
import type { RatedStringers } from "../rating/rated.ts";

/** The index of one girder. A girder with no strength has none. */
type Index = (rating: Rating, span: Span) => Term | undefined;

const fromRating = (term: Term): Term => crossReference(term, "Girders");

const inBending: Index = ({ capacity, dead, live }) =>
  capacity.value > 0
    ? reliability.strengthIndex({
        C: fromRating(capacity),
        D: fromRating(required(dead, "the dead moment")),
        L: fromRating(live),
        ...reliability.STRENGTH_VARIATION,
      })
    : undefined;

const against = (limit: Term, live: Term): Term =>
  reliability.deflectionIndex({
    delta_lim: fromRating(limit),
    delta: fromRating(live),
    ...reliability.DEFLECTION_VARIATION,
  });

const inDeflection: Index = ({ capacity, live }) => against(capacity, live);

/** The lowest index of any girder under one truck, at the operating level. It need not be the girder that rates lowest. */
function lowestIndex(
  { model, design, situation, rate }: RatedStringers,
  check: Check,
  index: Index,
  condition: Condition,
): (truck: Truck) => Term | undefined {
  const girders = model.girders({ condition, retrofit: design?.retrofit });
  const checks = girders.map((it) => ({
    span: it.span,
    own: checkOf("girder", [it], check, situation(condition).forces),
  }));
  return (truck) => {
    const indexes = checks.flatMap(({ span, own }) =>
      select(rate([own], condition, [truck]), { level: "operating" }).map((it) => index(it, span)),
    );
    return indexes.reduce((a, b) => a && b && (b.value < a.value ? b : a));
  };
}

function beforeAndAfter({ currentCondition, design }: RatedStringers): NonEmpty<Condition> {
  return [currentCondition, ...(design ? (["as-repaired"] as const) : [])];
}

export function reliabilityValues(rated: RatedStringers): Record<string, Measured> {
  const { bridge, properties } = rated.model;
  const checks = [["bending", inBending] as const, ...(properties.E ? [["deflection", inDeflection] as const] : [])];
  return Object.fromEntries(
    rated.conditions.flatMap((condition) =>
      checks.flatMap(([check, index]) => {
        const beta = lowestIndex(rated, check, index, condition)(bridge.trucks[0]);
        if (!beta) return [];
        return [
          [`${condition}.${check}.reliabilityIndex`, beta],
          [`${condition}.${check}.failureProbability`, reliability.failureProbability(beta)],
        ];
      }),
    ),
  );
}

/** One pair of columns in a table of indices. */
interface Case {
  readonly name: string;
  of(truck: Truck): Term | undefined;
}

function indexBlocks({ model: { bridge, display } }: RatedStringers, caption: string, cases: NonEmpty<Case>): Block[] {
  const cells = (beta: Term | undefined): string[] =>
    beta
      ? [
          beta.value
            .toFixed(2)
            .replace(/^-0.00$/, "0.00")
            .replace("-", "−"),
          display.bare(reliability.failureProbability(beta)),
        ]
      : ["None", "1"];
  const table: Table = {
    type: "table",
    caption,
    columns: [
      textColumn("Truck"),
      ...cases.flatMap(({ name }) => ["β", "Probability"].map((title) => ({ title, group: name }))),
    ],
    rows: bridge.trucks.map((truck) => [truck.name, ...cases.flatMap((it) => cells(it.of(truck)))]),
  };
  const first = cases[0].of(bridge.trucks[0]);
  if (!first) return [table];
  return [
    text(`The first entry of the table is worked here: ${bridge.trucks[0].name}, ${cases[0].name.replace(/^A/, "a")}.`),
    lines([...stepsTo([first]), reliability.failureProbability(first)], display),
    table,
  ];
}

export function reliabilityBlocks(rated: RatedStringers): Block[] {
  const { N, E } = rated.model.properties;
  const casesOf = (check: Check, index: Index, suffix = ""): NonEmpty<Case> =>
    mapNonEmpty(beforeAndAfter(rated), (it) => ({
      name: capitalize(conditionText(it)) + suffix,
      of: lowestIndex(rated, check, index, it),
    }));
  const inGeneralLimit: Index = ({ live }, { L }) => against(deflectionLimit({ L, N: GENERAL_SPAN_RATIO }), live);
  const limits = (): NonEmpty<Case> => [
    ...casesOf("deflection", inDeflection, `, L/${N.value}`),
    ...(N.value === GENERAL_SPAN_RATIO.value
      ? []
      : casesOf("deflection", inGeneralLimit, `, L/${GENERAL_SPAN_RATIO.value}`)),
  ];
  return [
    text(
      "The indices are those of the lowest girder, with lognormal loads and capacity. As in the source report, the capacity is the operating " +
        "moment. Failure here means that this allowable moment, or the deflection limit, is exceeded. It does not mean collapse, and no rating depends on it.",
    ),
    heading("Reliability in bending"),
    ...indexBlocks(rated, "Reliability index and probability of failure in bending", casesOf("bending", inBending)),
    ...(E
      ? [
          heading("Reliability in deflection"),
          ...indexBlocks(rated, "Reliability index and probability of exceeding the deflection limit", limits()),
        ]
      : []),
  ];
}
