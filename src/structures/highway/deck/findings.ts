import { itemAt } from "../../../calc/lists.ts";
import { given, type Term } from "../../../calc/term.ts";
import { laminatedWidth, PLANK_WIDTH } from "../../../provisions/aashto/timber-decks.ts";
import { lossesOf } from "../../../repair/member.ts";
import type { Prices } from "../../../repair/prices.ts";
import { taskOf } from "../../../repair/tasks.ts";
import type { MemberLabel } from "../../../report/chapter.ts";
import type { Task } from "../../../report/repair-plan.ts";
import { crosses, least, remaining } from "../../timber/net-section.ts";
import type { Layout } from "../layout.ts";
import { oneTo } from "../numbers.ts";
import { type FoundTimber, type ListedTimber, TIMBER_FORM } from "../timber-findings.ts";
import type { DeckLayout } from "./rating.ts";

/* A timber deck's findings are those of a span's `deck`, or of one `plank 12`. A plank's length runs across the bridge. */

export interface Decked {
  readonly spans: readonly number[];
  readonly deckWidth: number;
  readonly deck: { readonly type: string; readonly thickness: number; readonly plankWidth?: number | undefined };
}

function pieceOf({ deck, deckWidth }: Decked, span: number, number?: number): ListedTimber {
  const width =
    deck.type === "plank"
      ? (deck.plankWidth ?? PLANK_WIDTH.value)
      : laminatedWidth({ t: given("t", "Deck thickness", deck.thickness, "size") }).value;
  const built = { width, depth: deck.thickness, length: deckWidth };
  return { label: number ? `plank ${number}` : "deck", span, number, type: "deck", form: TIMBER_FORM, built };
}

export const listedDecks = (bridge: Decked): ListedTimber[] =>
  oneTo(bridge.spans.length).map((span) => pieceOf(bridge, span));

/** A numbered plank, which the list of members cannot hold. */
export function plankNamed(
  bridge: Decked,
  { label, span = bridge.spans.length === 1 ? 1 : 0 }: MemberLabel,
): ListedTimber | undefined {
  const number = Number(/^(?:deck )?plank ?(\d{1,4})$/.exec(label)?.[1]);
  return number > 0 && span >= 1 && span <= bridge.spans.length ? pieceOf(bridge, span, number) : undefined;
}

/** The part of its strength that is left to a strip of deck that is `width` wide. The damage is taken to be in the worst bay. */
export function deckLeft(
  timber: FoundTimber,
  check: "bending" | "shear",
  width = timber.listed.built.width,
): Term | undefined {
  const { size, listed, rows } = timber;
  const own = rows.some((row) => row.width) ? size.width : width;
  const losses = lossesOf(timber).map((it) => ({
    ...it,
    width: crosses(it.width, size.width) ? own : Math.min(it.width, own),
  }));
  return remaining({ member: timber, size: { ...size, width: own } }, check, losses, { ...listed.built, width });
}

/** The layouts, with each span that has a `damaged` piece of deck on its own. */
export function withDeckDamage(layouts: readonly Layout[], damaged: readonly FoundTimber[]): DeckLayout[] {
  const bySpan = Map.groupBy(damaged, ({ listed }) => listed.span);
  return layouts.flatMap((layout) => {
    const sound = layout.spans.filter((span) => !bySpan.has(span));
    const others = layout.spans.flatMap((span): DeckLayout | [] => {
      const pieces = bySpan.get(span);
      if (!pieces) return [];
      const left: DeckLayout["left"] = (check, width) => {
        const parts = pieces.flatMap((it) => deckLeft(it, check, width) ?? []);
        return parts.length > 0 ? least(parts) : undefined;
      };
      return { ...layout, spans: [span], left };
    });
    return sound.length > 0 ? [{ ...layout, spans: sound }, ...others] : others;
  });
}

/** The work on one plank, or on the whole deck of a span. */
export function deckTask(
  { spans }: Decked,
  piece: ListedTimber,
  work: Pick<Task, "member" | "action" | "reason">,
  prices: Prices,
): Task {
  const { width, depth, length: across } = piece.built;
  const timber = {
    supply: "timber",
    title: "Timber",
    amount: (piece.number ? width : itemAt(spans, piece.span - 1)) * depth * across,
  } as const;
  return taskOf(
    { ...work, type: "deck", span: piece.span, quantities: work.action === "replace" ? [timber] : [] },
    prices,
  );
}
