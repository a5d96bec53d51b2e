import { UserError, within } from "../../calc/error.ts";
import { itemAt, required } from "../../calc/lists.ts";
import { countOf, listOf } from "../../calc/words.ts";
import type { Assembly, RatedKind } from "../../rating/assessment.ts";
import type { Gap } from "../../rating/gap.ts";
import { wholeBridge } from "../../rating/whole-bridge.ts";
import { joinChapters } from "../../report/chapter.ts";
import { when } from "../../report/when.ts";
import { type NamedSpan, type NeighborSpan, SUBSTRUCTURE } from "../common/carried.ts";
import type { Circumstances, PartKind, SpanKind } from "../common/kind.ts";
import { combinedChapter } from "./chapter.ts";
import { type Layout, type PlacedSpan, unclaimedBeside, unratedSupports } from "./layout.ts";
import type { CombinedBridge } from "./read.ts";
import type { WrittenPart } from "./schema.ts";

const structuresOf = (kind: PartKind): readonly RatedKind[] => ("structures" in kind ? kind.structures : [kind]);

/** "the support between Span 1 and Span 2" */
function supportName({ spans }: Layout, support: number): string {
  const [before, after] = [spans[support - 1], spans[support]];
  if (before && after) return `the support between ${before.name} and ${after.name}`;
  return before
    ? `the support at the end of ${before.name}`
    : `the support at the start of ${itemAt(spans, support).name}`;
}

/** More supports than this are counted, and not named. */
const MOST_NAMED = 4;

function unratedSupportNames(layout: Layout): string[] {
  const supports = unratedSupports(layout);
  return supports.length > MOST_NAMED
    ? [`${supports.length} of the supports, which the elevation shows`]
    : supports.map((it) => supportName(layout, it));
}

/** Where the bridge file may have left a span off the bent that carries it, with no load to try in its place. */
function layoutGaps(layout: Layout, part: WrittenPart): Gap[] {
  const bent = layout.bents.find((it) => it.part === part);
  const unclaimed = bent && unclaimedBeside(layout, bent);
  const trestles = layout.neighbors.filter(
    ({ trestle, span, end, isCarried }) =>
      trestle === part && end === "last" && span.part.role === "trestle" && isCarried === undefined,
  );
  return [
    ...when(unclaimed, {
      id: "carried-span",
      text: `The bent is rated under one span, and ${unclaimed?.name} ends at the same place, on no other bent. Add that span to carries, or accept this gap if the span has a support of its own.`,
    }),
    ...trestles.map(({ span }) => ({
      id: "shared-bent",
      text: `The trestle's last bent may also carry ${span.name}. Describe trestles that share a bent as one part, or give carries: none.`,
    })),
  ];
}

export function combinedStructure(bridge: CombinedBridge, circumstances: Circumstances): Assembly {
  const { parts, readOf, layout } = bridge;
  const described = new Map<WrittenPart, PartKind>();
  const describe = (part: WrittenPart, more?: Partial<Circumstances>): void =>
    void described.set(
      part,
      within(part.name, () => readOf(part).describe({ ...circumstances, ...more })),
    );
  const kindOf = (part: WrittenPart): PartKind => required(described.get(part), part.name);
  const named = ({ part, index, name }: PlacedSpan): NamedSpan => {
    return { ...itemAt((kindOf(part) as SpanKind).spans, index), name };
  };
  const neighborsOf = (part: WrittenPart): NeighborSpan[] =>
    layout.neighbors.flatMap(({ trestle, span, end, isCarried }) =>
      trestle === part && span.part.role === "spans" && isCarried !== false
        ? { ...named(span), end, isCarried: isCarried === true }
        : [],
    );
  for (const part of parts) if (part.role === "spans") describe(part);
  for (const part of parts) if (part.role === "trestle") describe(part, { neighbors: neighborsOf(part) });
  for (const { part, carried } of layout.bents) describe(part, { carried: carried.map(named) });

  // The bridge's ratings are stated by the method of its first span.
  const ordered = [...new Set([itemAt(layout.spans, 0).part, ...parts])];
  const owned = ordered.flatMap((part) => structuresOf(kindOf(part)).map((own) => ({ part, own })));
  const first = itemAt(owned, 0);
  const stray = owned.find(({ own }) => own.method.traffic !== first.own.method.traffic);
  if (stray) {
    const message = `${stray.part.name} carries ${stray.own.method.traffic} traffic, and ${first.part.name} does not.`;
    throw new UserError(message, "Rate them in separate files.");
  }
  const supports = unratedSupportNames(layout);
  const structures = owned.map(({ part, own }): RatedKind => ({
    ...own,
    part: part.name,
    notRated: [
      ...own.notRated.filter((it) => it !== SUBSTRUCTURE.notRated),
      ...when(part === ordered.at(-1), supports).flat(),
    ],
    gaps: (condition) => [...own.gaps(condition), ...layoutGaps(layout, part)],
  }));

  const materials = new Set([...described.values()].flatMap(({ profile }) => profile.spans.map((it) => it.material)));
  return {
    description: `${layout.spans.length}-span ${listOf([...materials])} ${first.own.method.traffic} bridge in ${countOf(parts.length, "part")}`,
    structures,
    chapter: (chapters, decided) => {
      const rated = parts.map((part) => {
        const isOwn = (_: unknown, i: number): boolean => itemAt(owned, i).part === part;
        const [kind, alone] = [kindOf(part), wholeBridge(decided.parts.filter(isOwn))];
        const own = chapters.filter(isOwn);
        const chapter = joinChapters("structures" in kind ? kind.chapter(own, alone) : own[0]);
        return { ...part, ...kind, chapter, alone, notes: readOf(part).header.notes };
      });
      return combinedChapter({ header: bridge.header, parts: rated, layout, supports, decided });
    },
  };
}
