import { groupBy, itemAt, required } from "../../calc/lists.ts";
import { once } from "../../calc/once.ts";
import { countOf } from "../../calc/words.ts";
import { VERDICTS } from "../../rating/answer.ts";
import * as answer from "../crossing/answer.ts";
import type { Question } from "../crossing/request.ts";
import { threadsFor } from "../crossing/threads.ts";
import type { Job, Report } from "../crossing/worker.ts";
import { lineKey } from "../lines.ts";
import { embeddedIn, make, part } from "./dom.ts";
import { type Candidate, Route } from "./route.ts";

/** One bridge's answer. `index` is the bridge's place along the route. */
interface BridgeAnswer {
  readonly index: number;
  readonly screening: answer.Screening;
  /** It is made when it is first shown. */
  row(): HTMLElement;
}

/** The rows that are shown until all are asked for. Laying out a thousand would take as long as screening them. */
const FIRST_ROWS = 100;
/** With this many bridges, one request for the inputs of all is quicker than one for each. */
const LONG_ROUTE = 50;
/** The milliseconds between showings of the answers so far. */
const SHOWING_PAUSE = 250;

function rowOf(bridge: Candidate, screening: answer.Screening): HTMLElement {
  const small = (text: string, className = ""): HTMLElement => make("small", { className }, text);
  const place = [bridge.name, bridge.milepost !== undefined && `milepost ${bridge.milepost}`].filter(Boolean);
  return make(
    "tr",
    {},
    make("th", { scope: "row" }, make("a", { href: bridge.page }, bridge.id), small(place.join(", "))),
    make("td", {}, make("span", { className: `sb-tag sb-tag-${screening.verdict}` }, answer.verdictText(screening))),
    make("td", {}, answer.factorTexts(screening).join(", ")),
    make("td", {}, answer.causeText(screening), ...screening.warnings.map((it) => small(`Warning: ${it}`, "sb-fails"))),
  );
}

/** Only the fields that are in use are enabled, so only they are read. */
function questionIn(form: HTMLFormElement): Question {
  const { coupling, vehicle, ...typed } = Object.fromEntries(new FormData(form)) as Record<string, string>;
  return { ...typed, vehicle: vehicle === "-dimensions" ? "" : vehicle, alone: coupling === "alone" };
}

/** Shows the fields that the choices so far call for. Each says so in `data-when`, as "traffic=railway vehicle=". */
function showFields(form: HTMLFormElement): void {
  for (const group of form.querySelectorAll<HTMLFieldSetElement>("[data-when]")) {
    const chosen = new FormData(form);
    const conditions = [...new URLSearchParams(required(group.dataset.when, "data-when").replaceAll(" ", "&"))];
    group.hidden = group.disabled = !conditions.every(([name, value]) => chosen.get(name) === value);
  }
  const units = itemAt(part<HTMLSelectElement>(form, "[name=units]").selectedOptions, 0).dataset;
  for (const unit of form.querySelectorAll<HTMLElement>("[data-unit]"))
    unit.textContent = required(units[unit.dataset.unit ?? ""], "a unit");
}

/** A worker must be of the page's own origin. One whose script is under an `assetsPrefix` elsewhere imports it. */
function workerAddress(script: string): string {
  const { origin, href } = new URL(script, location.href);
  if (origin === location.origin) return href;
  return URL.createObjectURL(new Blob([`import ${JSON.stringify(href)};`], { type: "text/javascript" }));
}

/** Asks workers whether the vehicle can cross, and shows each bridge's answer as it arrives. */
function startCrossing(root: HTMLElement): void {
  const form = part<HTMLFormElement>(root, "form");
  const [status, fault, result] = [part(root, "[role=status]"), part(root, "[role=alert]"), part(root, ".sb-answer")];
  const candidates = embeddedIn<Candidate[]>(root);
  const route = new Route(part(root, ".sb-route"), candidates);
  const traffic = part<HTMLSelectElement>(form, "[name=traffic]");
  const script = workerAddress(required(root.dataset.worker, "the worker's script"));
  let workers: Worker[] = [];
  let nextShowing: number | undefined;
  let worstFirst: readonly BridgeAnswer[] = [];
  const [body, more] = [part(result, "tbody"), part(result, ".sb-more")];

  function stop(): void {
    for (const worker of workers) worker.terminate();
    workers = [];
    clearTimeout(nextShowing);
    nextShowing = undefined;
  }

  /** An answer never stays beside a question that it is not the answer to. */
  function reset(message = ""): void {
    stop();
    result.hidden = true;
    status.textContent = status.className = "";
    fault.textContent = message;
  }

  /** The rows that are already there keep their places, so that a link does not lose the keyboard's focus. */
  function showRows(most: number): void {
    const rows = worstFirst.slice(0, most).map((it) => it.row());
    const wanted = new Set<Element>(rows);
    for (const row of [...body.children]) if (!wanted.has(row)) row.remove();
    rows.reduceRight<Node | null>((next, row) => (row.isConnected ? row : body.insertBefore(row, next)), null);
    more.hidden = rows.length === worstFirst.length || workers.length > 0;
    more.textContent = `Show ${countOf(worstFirst.length - rows.length, "more bridge")}`;
  }

  /** The route gets an answer only when every bridge has one. */
  function show(answers: readonly BridgeAnswer[], count: number): void {
    nextShowing = undefined;
    const rank = ({ screening }: BridgeAnswer): number => VERDICTS.indexOf(screening.verdict);
    worstFirst = answers.toSorted((a, b) => rank(a) - rank(b) || a.index - b.index);
    showRows(FIRST_ROWS);
    result.hidden = false;
    if (answers.length < count) {
      status.textContent = `Screened ${answers.length} of ${count} bridges. There is no answer for the route yet.`;
      return;
    }
    const screenings = answers.map((it) => it.screening);
    status.textContent = `${answer.overallText(screenings)} ${route.omission()}`.trim();
    status.className = `sb-overall sb-tag-${answer.overallVerdict(screenings)}`;
    status.scrollIntoView({ block: "nearest" });
  }

  function ask(): void {
    const bridges = route.bridges();
    if (bridges.length === 0) return reset("Choose at least one bridge.");
    reset();
    const answers: BridgeAnswer[] = [];
    const receive = (report: Report): void => {
      if (report.type === "refused") return reset(report.message);
      if (report.type === "understood") {
        part(result, "figcaption").textContent = report.description;
        part(result, "figure > div").innerHTML = report.svg;
        return;
      }
      const { index, screening } = report;
      answers.push({ index, screening, row: once(() => rowOf(itemAt(bridges, index), screening)) });
      const showAll = (): void => show(answers, bridges.length);
      if (answers.length < bridges.length)
        return void (nextShowing ??= window.setTimeout(showAll, result.hidden ? 0 : SHOWING_PAUSE));
      stop();
      showAll();
    };
    status.textContent = "Screening…";
    const question = questionIn(form);
    const threads = threadsFor(bridges.length, navigator.hardwareConcurrency || 1);
    const published = bridges.map(({ url, fingerprint }, index) => ({
      index,
      url: new URL(url, location.href).href,
      fingerprint,
    }));
    const address = required(root.dataset.inputs, "the address of all inputs");
    const allInputs = bridges.length >= LONG_ROUTE ? new URL(address, location.href).href : undefined;
    workers = groupBy(published, ({ index }) => index % threads).map((share) => {
      const worker = new Worker(script, { type: "module" });
      worker.onerror = () => reset("The check could not be started. Reload the page, and try again.");
      worker.onmessage = ({ data }: MessageEvent<Report>) => workers.includes(worker) && receive(data);
      worker.postMessage({ question, bridges: share, allInputs } satisfies Job);
      return worker;
    });
  }

  form.addEventListener("input", ({ target }) => {
    reset();
    showFields(form);
    if (target === traffic) route.offer(traffic.value);
  });
  more.addEventListener("click", () => {
    showRows(Infinity);
    part(itemAt(worstFirst, FIRST_ROWS).row(), "a").focus();
  });
  addEventListener("beforeprint", () => showRows(Infinity));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    ask();
  });

  const line = new URLSearchParams(location.search).get("line");
  const onLine = candidates.find((it) => it.traffic && it.line !== undefined && lineKey(it.line) === line);
  if (onLine?.traffic) traffic.value = onLine.traffic;
  route.offer(traffic.value, line);
  showFields(form);
  form.hidden = false;
}

startCrossing(part(document.body, ".sb-crossing"));
