import { STATICS } from "../../../calc/citation.ts";
import { total } from "../../../calc/formula.ts";
import { itemAt } from "../../../calc/lists.ts";
import { given, type Term } from "../../../calc/term.ts";
import { spanReaction } from "../../../provisions/illinois/loads.ts";
import type { Situation } from "../../../rating/structure.ts";
import type { DeadReaction, NamedSpan } from "../../common/carried.ts";
import { crossReference } from "../../highway/cross-reference.ts";
import type { BentFile } from "../schema/keys.ts";

/** The dead load that one span puts on the bent. */
export interface SpanLoad extends Pick<DeadReaction, "railings"> {
  readonly whole: Term;
  /** Its structure and its wearing surface apart, where the span is another part of the bridge. */
  readonly classes?: { readonly DC: Term; readonly DW?: Term | undefined };
}

/** A lone term is its own sum, and keeps its name. */
export function sumOf(terms: readonly Term[], symbol: string, title: string): Term {
  const first = itemAt(terms, 0);
  return terms.length === 1 ? first : total(terms, { symbol, title, measure: first.measure, clause: STATICS });
}

export function spanTerms({ spans }: BentFile): Record<string, Term> {
  return Object.fromEntries(spans.map((L, i) => [`L_${i + 1}`, given(`L_${i + 1}`, `Span ${i + 1}`, L, "distance")]));
}

/** From the deck's weight in the bridge file. There are none without a deck. */
export function typedLoads(file: BentFile): SpanLoad[] {
  const { deck } = file;
  if (!deck) return [];
  const B = given("B_d", "Width of the deck", deck.width, "length");
  const weights = deck.weight.map((q, i, { length }) =>
    length > 1
      ? given(`q_${i + 1}`, `Weight of span ${i + 1}`, q, "pressure")
      : given("q", "Weight of the superstructure", q, "pressure"),
  );
  return Object.values(spanTerms(file)).map((L, i) => ({
    whole: spanReaction(
      { q: weights[i] ?? itemAt(weights, 0), B, L },
      { symbol: `R_${i + 1}`, title: `Dead reaction of span ${i + 1}` },
    ),
  }));
}

/** From the spans of other parts, whose own chapters have the working. */
export function carriedLoads(
  spans: readonly NamedSpan[],
  situation: Pick<Situation, "condition" | "assumed">,
): SpanLoad[] {
  return spans.map((span, i) => {
    const { name } = span;
    const named = (term: Term, symbol: string, title: string): Term => ({
      ...crossReference(term, name),
      symbol: `${symbol}${i + 1}`,
      title,
    });
    const [own, title] = [span.deadReaction(situation), `Dead reaction of ${name}`];
    const DW = own.DW && named(own.DW, "R_DW", `${title}, wearing surface`);
    const DC = DW ? named(own.DC, "R_DC", `${title}, structure`) : named(own.DC, "R_", title);
    return { whole: sumOf(DW ? [DC, DW] : [DC], `R_${i + 1}`, title), classes: { DC, DW }, railings: own.railings };
  });
}
