import { globSync, readFileSync, rmSync, writeFileSync } from "node:fs";

const PORTAL_NAV = /(<nav aria-label="Portal".*?)(?:<a href="[^"]*">Manual<\/a>)?<\/nav>/s;

/** Adds the manual to the menu of the example portal, one folder above. A portal with no manual gets no dead link. */
export function linkFromPortal() {
  let base;
  return {
    name: "link-from-portal",
    hooks: {
      "astro:config:done": ({ config }) => void (base = config.base),
      "astro:build:done": ({ dir, logger }) => {
        const portal = new URL("..", dir);
        const pages = globSync(["index.html", "-/**/*.html"], { cwd: portal }).map((page) => new URL(page, portal));
        if (pages.length === 0) return logger.warn("The example portal is not built. Run `npm run build` first.");
        const withMenu = pages.filter((page) => PORTAL_NAV.test(readFileSync(page, "utf8")));
        if (withMenu.length === 0) throw new Error("The portal's menu was not found, so it cannot link to the manual.");
        for (const page of withMenu) {
          const html = readFileSync(page, "utf8").replace(PORTAL_NAV, `$1<a href="${base}">Manual</a></nav>`);
          // The page may be a hard link to the build's cache, which must not change.
          rmSync(page);
          writeFileSync(page, html);
        }
      },
    },
  };
}
