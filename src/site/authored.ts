import { render } from "astro:content";
import settings from "virtual:spanbook/settings";
import { authorsNumbers } from "../issue/numbers.ts";
import type { Authored } from "../issue/status.ts";
import { authorsWords } from "../issue/words.ts";
import type { AuthorCheck } from "../report/worksheet.ts";
import { type OpenPackage, provide, renderedChecks } from "./context.ts";
import { forAstro } from "./errors.ts";
import { originalAt } from "./originals.ts";
import { type Entry, fromPackage, openAheadOfPage } from "./packages.ts";

/** The digests of what the author put in a package. `html` is its MDX, rendered. */
export function authoredIn(html: string): Authored {
  return { numbers: authorsNumbers(html), words: authorsWords(html, (address) => originalAt(address, settings.place)) };
}

/**
 * A package's MDX, rendered for a list that is made before its page or without it.
 * There is none if the MDX renders only in its page, as one with a React or Vue component does.
 */
async function renderedApart(
  entry: Entry,
  open: OpenPackage,
): Promise<{ html: string; checks: AuthorCheck[] } | undefined> {
  const { experimental_AstroContainer: Container } = await import("astro/container");
  const { default: renderer } = await import("@astrojs/mdx/server.js");
  const { MDX_COMPONENTS } = await import("../components/for-mdx.ts");
  const container = await Container.create();
  container.addServerRenderer({ renderer });
  const props = { components: MDX_COMPONENTS };
  const locals = {};
  provide({ locals, props, slots: new Set() }, open, { showsBlocks: false });
  try {
    const html = await container.renderToString((await render(entry)).Content, { locals, props });
    return { html, checks: renderedChecks({ locals }) };
  } catch {
    // A fault in the MDX is for its own page to report.
    return undefined;
  }
}

export async function authoredApart(entry: Entry, open: OpenPackage): Promise<Authored | undefined> {
  const rendered = await renderedApart(entry, open);
  return rendered && authoredIn(rendered.html);
}

/** Every check in a package's own calculations. Those that code makes can change with no change to a file, and are never kept. */
export async function authorChecks(entry: Entry): Promise<AuthorCheck[]> {
  if (!entry.data.worksheet) return [];
  const listed = await fromPackage(entry, "checks", (open) => forAstro(() => open.worksheet().results().checks));
  const rendered = entry.data.worksheet.hasCode ? await renderedApart(entry, await openAheadOfPage(entry)) : undefined;
  return [...listed, ...(rendered?.checks ?? [])];
}
