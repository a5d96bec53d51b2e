import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { extname, join } from "node:path";

export const ORIGIN = "http://portal.test";
/** Another host with the same files, as an `assetsPrefix` is. */
export const ASSETS_ORIGIN = "http://assets.test";
export const DESKTOP = { width: 1366, height: 900 };
export const PHONE = { width: 375, height: 740, isMobile: true, hasTouch: true };

const TYPES = { ".html": "text/html; charset=utf-8", ".css": "text/css", ".js": "text/javascript" };
const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** A tab on a built site, whose requests are answered as the plainest static host would answer them. */
export async function visit(
  browser,
  { folder, base },
  path,
  { viewport = DESKTOP, script = true, replaced = {} } = {},
) {
  const page = await browser.newPage();
  const [requests, faults] = [[], []];
  await page.setViewport(viewport);
  await page.setJavaScriptEnabled(script);
  await page.setRequestInterception(true);
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("request", async (request) => {
    if (/^(data|blob):/.test(request.url())) return request.continue();
    const { origin, pathname } = new URL(request.url());
    const file = decodeURIComponent(pathname.slice(base.length)).replace(/\/$/, "/index.html");
    requests.push(file);
    const isOurs = [ORIGIN, ASSETS_ORIGIN].includes(origin) && pathname.startsWith(`${base}/`);
    const body = isOurs && (await (replaced[file] ?? readFile(join(folder, file)).catch(() => undefined)));
    if (!body) faults.push(`${request.url()} is not in the site`);
    const contentType = TYPES[extname(file)] ?? "application/octet-stream";
    const headers = { "Access-Control-Allow-Origin": "*" };
    return request.respond(body ? { contentType, headers, body } : { status: 404 }).catch(() => undefined);
  });
  await page.goto(ORIGIN + base + path);

  return Object.assign(page, {
    requests,
    faults,
    texts: (selector) => page.$$eval(selector, (all) => all.map((it) => it.innerText.replace(/\s+/g, " ").trim())),
    /** The findings of axe that are serious or critical. */
    async findings() {
      await page.evaluate(AXE);
      const { violations } = await page.evaluate(() => globalThis.axe.run({ resultTypes: ["violations"] }));
      return violations
        .filter(({ impact }) => impact === "serious" || impact === "critical")
        .map(({ id, nodes }) => `${id} (${nodes.length}): ${nodes[0].html.slice(0, 200)}`);
    },
    overflow: async () => (await page.evaluate(() => document.documentElement.scrollWidth)) - viewport.width,
  });
}
