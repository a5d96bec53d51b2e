import type { Display } from "../calc/display.ts";
import { UserError, within } from "../calc/error.ts";
import { required } from "../calc/lists.ts";
import { suggest } from "../calc/words.ts";
import type { IssuedRevision } from "../issue/record.ts";
import type { RatedBridge } from "../rating/assessment.ts";
import type { Table } from "../report/blocks.ts";
import type { AuthorCheck, Worksheet } from "../report/worksheet.ts";
import { forAstro } from "./errors.ts";
import type { Frontmatter, PackageEntry, Paper, SheetProps } from "./package-fields.ts";

/** The package whose page is being rendered. */
export interface OpenPackage {
  readonly entry: PackageEntry;
  readonly sheet: SheetProps;
  /** What has been issued, oldest first, and where it is published. */
  readonly revisions: readonly (IssuedRevision & { readonly url: string })[];
  readonly fields: Frontmatter;
  readonly title: string;
  readonly paper: Paper;
  /** None in a package of the author's own calculations alone. */
  readonly bridge: RatedBridge | undefined;
  /** For the author's own calculations and values. */
  readonly display: Display;
  /** Those calculations, which are computed when they are first asked for. */
  worksheet(): Worksheet;
  /** The tables that are published as CSV. A name has no extension. */
  readonly downloads: readonly { readonly name: string; readonly url: string; readonly table: () => Table }[];
  readonly urls: {
    readonly folder: string;
    readonly page: string;
    readonly pdf: string | undefined;
    readonly results: string | undefined;
  };
}

/** What a component knows of its rendering: the part of the `Astro` global that is used here. */
interface Rendering {
  readonly locals: object;
  readonly props: object;
  readonly slots: { has(name: string): boolean };
}

/** What is kept in `Astro.locals` while a package's page is rendered. */
interface Locals {
  spanbook?: {
    readonly open: OpenPackage;
    readonly showsBlocks: boolean;
    isArranged: boolean;
    readonly checks: AuthorCheck[];
  };
}

/** Among a component's props, it stands for what is between its tags. */
export const CHILDREN = "children";

/** The prop in which a component is told its file and line. It is added as the MDX is compiled. */
export const PLACE_PROP = "spanbook-at";

/** Makes a package known to every component of its page, so that none needs a prop for it. */
export function provide({ locals }: Rendering, open: OpenPackage, { showsBlocks = true } = {}): void {
  (locals as Locals).spanbook = { open, showsBlocks, isArranged: false, checks: [] };
}

/** What the engine typesets is slow, and is left out where only the author's own words are wanted. */
export const showsBlocks = ({ locals }: Rendering): boolean => (locals as Locals).spanbook?.showsBlocks ?? true;

const pageOf = ({ locals }: Pick<Rendering, "locals">): NonNullable<Locals["spanbook"]> =>
  required((locals as Locals).spanbook, "the package that is being rendered");

/** Notes that the author has chosen which of the rating's work to show. Otherwise all of it is added. */
export function markArranged(astro: Rendering): void {
  pageOf(astro).isArranged = true;
}

export const isArranged = (astro: Rendering): boolean => pageOf(astro).isArranged;

/** The checks that only rendering shows: those of each `<Calc>` so far whose props are code. */
export const renderedChecks = (astro: Pick<Rendering, "locals">): AuthorCheck[] => pageOf(astro).checks;

/** The open package's calculations. A fault in one has its own file and line, so it is not the component's to report. */
export const worksheetOf = ({ locals }: Rendering): Worksheet | undefined =>
  forAstro(() => (locals as Locals).spanbook?.open.worksheet());

/** A component's file and line, if it is in a package's MDX. */
export function placeOf({ props }: Rendering): string | undefined {
  const place = (props as Record<string, unknown>)[PLACE_PROP];
  return typeof place === "string" ? decodeURIComponent(place) : undefined;
}

/** The path of the open package's bridge file, from the site's root. */
export const bridgeFileOf = (astro: Rendering): string =>
  required(pageOf(astro).open.entry.bridge, "the package's bridge").file;

/** Does a component's work. A mistake in its props is reported with the author's file and line. */
export function inPackage<T>(
  astro: Rendering,
  name: string,
  known: readonly string[],
  work: (open: OpenPackage) => T,
): T {
  const place = placeOf(astro);
  return forAstro(() =>
    within(place ? `${place}  ${name}` : name, () => {
      const open = (astro.locals as Locals).spanbook?.open;
      if (!open) throw new UserError("This works only in a package.", "Use it in a package's index.mdx.");
      const names = known.filter((name) => name !== CHILDREN);
      const stray = Object.keys(astro.props).find((key) => key !== PLACE_PROP && !names.includes(key));
      if (stray !== undefined)
        throw new UserError(
          `${stray} is not one of its props.`,
          names.length > 0 ? suggest(stray, names) : "It takes none.",
        );
      if (astro.slots.has("default") && !known.includes(CHILDREN))
        throw new UserError(
          "What is between its tags would not be shown.",
          "End its tag with />, and put that after it.",
        );
      return work(open);
    }),
  );
}

export function requireText({ props }: Rendering): void {
  const notText = Object.entries(props).find(([, value]) => value !== undefined && typeof value !== "string");
  if (notText) throw new UserError(`${notText[0]} needs text.`, `Write it as ${notText[0]}="…".`);
}

/** As `inPackage`, for a component that shows something of the bridge. All of its props are text. */
export function ofBridge<T>(
  astro: Rendering,
  name: string,
  known: readonly string[],
  work: (bridge: RatedBridge) => T,
): T {
  return inPackage(astro, name, known, ({ bridge }) => {
    requireText(astro);
    if (bridge) return work(bridge);
    throw new UserError(
      "This package has no bridge.",
      "Put a bridge.yaml beside index.mdx, or name one as bridge: in its frontmatter.",
    );
  });
}
