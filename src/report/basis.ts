import { type Citation, citationText, isUnchecked, type Source } from "../calc/citation.ts";
import { stepsTo } from "../calc/term.ts";
import { type Block, heading, label, type Table, text, textColumn } from "./blocks.ts";
import { type Assumption, type Chapter, TOPICS } from "./chapter.ts";
import type { RatingSet } from "./rating.ts";
import { when } from "./when.ts";

type Basis = RatingSet & Required<Pick<Chapter, "assumptions" | "exclusions">>;

type Provision = Exclude<Citation, { basis: string }>;

/** The published provisions that a bridge's ratings and assumptions rest on, each once. */
export function provisionsOf({ ratings, assumptions }: Basis): Provision[] {
  const results = ratings.flatMap((rating) => [rating.factor, ...(rating.cooper ? [rating.cooper] : [])]);
  const cited = new Set([...assumptions, ...stepsTo(results)].map((it) => it.clause));
  const provisions = [...cited].filter((clause) => clause !== undefined && "source" in clause);
  const key = (it: Provision): string => `${citationText(it)} ${it.checkedAgainst?.place}`;
  const byText = new Map(provisions.map((it) => [key(it), it]));
  return [...byText].sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true })).map(([, it]) => it);
}

/** The unchecked provisions: a box of them by document, and then a plain list of those that only define the vehicles. */
function uncheckedBlocks(bridge: Basis): Block[] {
  const ofVehicles = new Set(bridge.vehicles.map(({ clause }) => citationText(clause)));
  const isOfVehicle = (provision: Provision): boolean => ofVehicles.has(citationText(provision));
  const usesOf = (provision: Provision): string[] => {
    const uses = bridge.assumptions.filter(({ clause }) => clause && citationText(clause) === citationText(provision));
    return uses.length > 0 ? uses.map((it) => it.text) : [`The calculations use the provision “${provision.clause}”.`];
  };
  const unchecked = provisionsOf(bridge).filter(isUnchecked);
  const items = unchecked
    .filter((it) => !isOfVehicle(it))
    .flatMap((it) => usesOf(it).map((text) => `${it.source.label}: ${text}`));
  const vehicles = unchecked
    .filter(isOfVehicle)
    .flatMap((it) => usesOf(it).map((text) => ({ text, clause: citationText(it) })));
  return [
    ...when<Block>(items.length, { type: "warning", title: "Unchecked: for the engineer to confirm", items }),
    ...when(vehicles.length, label("The vehicles, which are also unchecked")),
    ...when<Block>(vehicles.length, { type: "list", items: vehicles }),
  ];
}

/** The assumptions under their topics, numbered as one list so that a checker can cite one. */
function topicBlocks(assumptions: readonly Assumption[]): Block[] {
  const byTopic = Map.groupBy(assumptions, ({ topic = "Analysis" }) => topic);
  let count = 0;
  return TOPICS.flatMap((topic): Block[] => {
    const own = byTopic.get(topic);
    if (!own) return [];
    const items = own.map(({ text, clause }) => ({ text, ...(clause && { clause: citationText(clause) }) }));
    const start = count + 1;
    count += items.length;
    return [label(topic), { type: "list", items, start }];
  });
}

/** Every assumption and default, what the engineer has to confirm, and what is left out. */
export function basisBlocks(bridge: Basis): Block[] {
  const needsConfirming = ({ clause }: Assumption): boolean => clause !== undefined && isUnchecked(clause);
  return [
    ...topicBlocks(bridge.assumptions.filter((it) => !needsConfirming(it))),
    ...uncheckedBlocks(bridge),
    heading("Outside this package"),
    { type: "list", items: bridge.exclusions.map((exclusion) => ({ text: exclusion })) },
  ];
}

/** The documents cited, and what each provision was checked against. */
export function referenceBlocks(bridge: Basis): Block[] {
  const provisions = provisionsOf(bridge);
  if (provisions.length === 0) return [text("This package rests on statics alone.")];
  const sources = new Set<Source>(
    provisions.flatMap((it) => [it.source, ...(it.checkedAgainst ? [it.checkedAgainst.source] : [])]),
  );
  const table: Table = {
    type: "table",
    caption: "Provisions used, and the documents that they were checked against",
    columns: [textColumn("Provision"), textColumn("Checked against")],
    rows: provisions.map(({ source, clause, checkedAgainst }) => [
      `${source.label} ${clause}`,
      checkedAgainst ? `${checkedAgainst.source.label}, ${checkedAgainst.place}` : { text: "Unchecked", mark: "fails" },
    ]),
    note: "A provision that was checked against another document has not been checked against the code itself.",
  };
  return [{ type: "list", items: [...sources].map((it) => ({ text: it.reference, clause: it.label })) }, table];
}
