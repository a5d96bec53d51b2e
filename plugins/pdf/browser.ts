import { existsSync, realpathSync } from "node:fs";
import puppeteer, { type Browser } from "puppeteer-core";
import { UserError } from "../../src/calc/error.ts";
import { groupBy } from "../../src/calc/lists.ts";
import { browserArguments, browserPaths } from "./browser-choice.ts";
import { packagedBrowser } from "./packaged-browser.ts";
import { withWatchdog } from "./watchdog.ts";

const REMEDY = "Install Chrome, Edge or Chromium, or give its path as the browser option or in SPANBOOK_BROWSER.";
/** The seconds that one browser is given to answer, before the next is tried. */
const START_LIMIT = 60;

interface Executable {
  readonly executablePath: string;
  readonly headless: true | "shell";
}

/** The browsers to try, in order: the configured one alone, or else each installed one and then the packaged one. */
async function* executables(configured: string | undefined): AsyncGenerator<Executable> {
  if (configured) {
    if (!existsSync(configured)) throw new UserError(`There is no browser at ${configured}.`, REMEDY);
    yield { executablePath: configured, headless: /headless.shell/.test(configured) ? "shell" : true };
    return;
  }
  const installed = browserPaths(process.platform, process.env).filter(existsSync);
  // One browser often has several names.
  for (const [path] of groupBy(installed, (it) => realpathSync(it))) yield { executablePath: path, headless: true };
  const packaged = process.platform === "linux" && (await packagedBrowser());
  if (packaged) yield { executablePath: packaged, headless: "shell" };
}

const ENDPOINT = /^(ws|http)s?:\/\//i;

async function connect(endpoint: string): Promise<Browser> {
  const address = /^ws/i.test(endpoint) ? { browserWSEndpoint: endpoint } : { browserURL: endpoint };
  try {
    return await puppeteer.connect({ ...address, protocolTimeout: 0 });
  } catch {
    // The rest of the address, which the cause repeats, often holds a token.
    throw new UserError(
      `The browser at ${URL.parse(endpoint)?.host ?? "that endpoint"} did not answer.`,
      "Check that it is running, and the endpoint in the browser option or SPANBOOK_BROWSER.",
    );
  }
}

/** Starts a browser, or connects to the one whose endpoint is configured. `stop` kills one that was started here. */
export function openBrowser(configured: string | undefined, stop: AbortSignal): Promise<Browser> {
  const named = configured ?? process.env.SPANBOOK_BROWSER;
  return named && ENDPOINT.test(named) ? connect(named) : launchBrowser(named, stop);
}

async function launch(executable: Executable, stop: AbortSignal | undefined): Promise<Browser> {
  const failed = new AbortController();
  const timer = setTimeout(() => failed.abort(), START_LIMIT * 1000);
  try {
    return await withWatchdog(executable.executablePath, () =>
      puppeteer.launch({
        ...executable,
        args: browserArguments(process.platform, process.getuid?.() === 0),
        signal: AbortSignal.any(stop ? [stop, failed.signal] : [failed.signal]),
        // Puppeteer's own handlers would end only the browser, which would then be started again.
        handleSIGTERM: false,
        handleSIGHUP: false,
        pipe: true,
        protocolTimeout: 0,
      }),
    );
  } catch (cause) {
    const reason = failed.signal.aborted ? `It gave no answer in ${START_LIMIT} s.` : (cause as Error).message;
    failed.abort();
    throw new Error(`The browser at ${executable.executablePath} did not start: ${reason}`, { cause });
  } finally {
    clearTimeout(timer);
  }
}

export async function launchBrowser(configured = process.env.SPANBOOK_BROWSER, stop?: AbortSignal): Promise<Browser> {
  const failures: Error[] = [];
  for await (const executable of executables(configured)) {
    try {
      return await launch(executable, stop);
    } catch (error) {
      failures.push(error as Error);
      if (stop?.aborted) break;
    }
  }
  if (failures.length === 0)
    throw new UserError(
      "There is no browser to print the PDFs with.",
      `${REMEDY} To build without PDFs, set pdf: false.`,
    );
  throw new UserError(failures.map((it) => it.message).join("\n"), REMEDY, { cause: failures[0] });
}
