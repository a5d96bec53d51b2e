import { required } from "../../calc/lists.ts";
import { countOf } from "../../calc/words.ts";
import { SEARCH_PARTS_FILE } from "../addresses.ts";
import { make, part } from "./dom.ts";

/** The part of Pagefind's browser API that is used. Its excerpts are escaped HTML with the matches marked. */
interface Pagefind {
  options(options: { baseUrl: string }): Promise<void>;
  mergeIndex(folder: string, options: { baseUrl: string }): Promise<void>;
  search(words: string): Promise<{ results: { data(): Promise<Found> }[] }>;
}

interface Passage {
  readonly title: string;
  readonly url: string;
  readonly excerpt: string;
  readonly locations: readonly number[];
}

interface Found {
  readonly url: string;
  readonly meta: { readonly title: string };
  readonly sub_results: readonly Passage[];
}

const PAGE = 8;
const TYPING_PAUSE = 150;

function itemOf({ url, meta, sub_results: passages }: Found): HTMLElement {
  const best = passages.toSorted((a, b) => b.locations.length - a.locations.length).slice(0, 2);
  const passageOf = ({ title, url: href, excerpt }: Passage): HTMLElement =>
    make("p", {}, ...(href === url ? [] : [make("a", { href }, title), ": "]), make("span", { innerHTML: excerpt }));
  return make("li", {}, make("a", { href: url }, meta.title), ...best.map(passageOf));
}

/** Searches as the user types. The index is not fetched until then. */
function startSearch(root: HTMLElement): void {
  const input = part<HTMLInputElement>(root, "input");
  const [status, list, more] = [part(root, "[role=status]"), part(root, "ol"), part(root, "button")];
  let pagefind: Promise<Pagefind> | undefined;
  let latest = 0;

  async function load(): Promise<Pagefind> {
    const address = required(root.dataset.index, "the address of the search index");
    const module = (await import(/* @vite-ignore */ address)) as Pagefind;
    // The addresses in the index already have the site's base.
    const options = { baseUrl: "/" };
    await module.options(options);
    const inIndex = (name: string): string => address.replace(/[^/]+$/, name);
    const parts = (await (await fetch(inIndex(SEARCH_PARTS_FILE), { cache: "no-cache" })).json()) as string[];
    await Promise.all(parts.map((folder) => module.mergeIndex(inIndex(folder), options)));
    return module;
  }

  async function search(count: number): Promise<void> {
    const [turn, words] = [++latest, input.value.trim()];
    part(root, ".sb-found").hidden = words === "";
    if (words === "") return;
    await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE));
    if (turn !== latest) return;
    try {
      const { results } = await (await (pagefind ??= load())).search(words);
      const found = await Promise.all(results.slice(0, count).map((result) => result.data()));
      if (turn !== latest) return;
      status.textContent = `${countOf(results.length, "package")} with “${words}”.`;
      list.replaceChildren(...found.map(itemOf));
      more.hidden = results.length <= count;
    } catch {
      pagefind = undefined;
      status.textContent = "The search index could not be loaded. Only a built site has one.";
      list.replaceChildren();
    }
  }

  input.addEventListener("input", () => search(PAGE));
  more.addEventListener("click", () => search(list.children.length + PAGE));
  root.hidden = false;
}

startSearch(part(document.body, ".sb-search"));
