import { itemAt, zip } from "../../calc/lists.ts";
import { countOf } from "../../calc/words.ts";
import { figuresOf } from "../inventory/figures.ts";
import { comparing, filtered, type Listed, type Order, ORDERS } from "../inventory/view.ts";
import { embeddedIn, make, part } from "./dom.ts";

/** Rows are shown so many at a time, so that a filter costs the same in any inventory. */
const PAGE = 100;

/** Filters and sorts the table that the build wrote. The choices are kept in the page's address. */
function startInventory(root: HTMLElement): void {
  const form = part<HTMLFormElement>(root, ".sb-filters");
  const fields = [...form.querySelectorAll<HTMLInputElement | HTMLSelectElement>("[name]")];
  const body = part<HTMLTableSectionElement>(root, "tbody");
  const headers = [...root.querySelectorAll<HTMLElement>("[data-order]")];
  const more = part(root, ".sb-more");
  const rows = zip(embeddedIn<Listed[]>(root), [...body.rows]).map(([row, element]) => ({ ...row, element }));
  let [order, sign]: [Order, 1 | -1] = ["rating", 1];
  let matches = rows;

  function show(count: number): void {
    body.replaceChildren(...matches.slice(0, count).map((row) => row.element));
    more.hidden = matches.length <= count;
    const all = countOf(rows.length, "bridge");
    const tally = matches.length === rows.length ? `${all}.` : `${matches.length} of ${all}.`;
    part(root, ".sb-tally [role=status]").textContent = more.hidden ? tally : `${tally} The first ${count} are shown.`;
  }

  function update(): void {
    const query = new URLSearchParams(fields.filter(({ value }) => value).map(({ name, value }) => [name, value]));
    matches = filtered(rows, query).sort(comparing(order, sign));
    part(root, ".sb-figures").innerHTML = figuresOf(matches);
    show(PAGE);
    for (const header of headers)
      header.ariaSort = header.dataset.order !== order ? null : sign === 1 ? "ascending" : "descending";
    if (order !== "rating" || sign !== 1) query.set("sort", sign === 1 ? order : `-${order}`);
    history.replaceState(null, "", query.size > 0 ? `?${query}` : location.pathname);
  }

  function restore(search: string): void {
    const query = new URLSearchParams(search);
    for (const field of fields) {
      field.value = query.get(field.name) ?? "";
      if (field.value === "") field.value = ""; // A select that was given no option of its own shows none.
    }
    const [, minus, name = ""] = /^(-?)(.*)$/.exec(query.get("sort") ?? "") ?? [];
    [order, sign] = Object.hasOwn(ORDERS, name) ? [name as Order, minus ? -1 : 1] : ["rating", 1];
    update();
  }

  for (const header of headers) {
    const onclick = (): void => {
      [order, sign] = [header.dataset.order as Order, header.ariaSort === "ascending" ? -1 : 1];
      update();
    };
    header.replaceChildren(make("button", { type: "button", onclick }, header.textContent.trim()));
  }
  for (const link of root.querySelectorAll<HTMLAnchorElement>("[data-query]")) {
    link.href = `?${link.dataset.query}`;
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      restore(link.search);
    });
  }
  more.addEventListener("click", () => {
    const shown = body.rows.length;
    show(shown + PAGE);
    part(itemAt(body.rows, shown), "a").focus();
  });
  addEventListener("beforeprint", () => show(matches.length));
  form.addEventListener("input", update);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.hidden = false;
  restore(location.search);
}

startInventory(part(document.body, ".sb-inventory"));
