import { existsSync } from "node:fs";
import { cp, mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join, relative, resolve } from "node:path";
import { UserError } from "../../src/calc/error.ts";
import { listOf } from "../../src/calc/words.ts";
import { findContent, findScript, LOADER_ENTRY, LOADER_IMPORT, PACKAGE_FILES } from "../site-files.ts";
import { addScripts, HOME_PAGE, IGNORED, SCHEMA_SETTING } from "./project-files.ts";

const INTEGRATION_IMPORT = 'import spanbook from "spanbook";';
const ASTRO_CONFIG = `import { defineConfig } from "astro/config";
${INTEGRATION_IMPORT}

export default defineConfig({ integrations: [spanbook()] });
`;
const CONTENT_CONFIG = `import { defineCollection } from "astro:content";
${LOADER_IMPORT}

export const collections = {
  ${LOADER_ENTRY}
};
`;

/** The value of a setting that is written as a plain string. The config is read, and never run. */
function settingIn(config: string, pattern: string): string | undefined {
  return new RegExp(`${pattern}\\s*:\\s*["'\`]([^"'\`]+)["'\`]`).exec(config)?.[1];
}

const contentOf = (file: string): Promise<string> => readFile(file, "utf8").catch(() => "");

/** Sets up an Astro site. Of the files that are already there it changes only package.json, by adding scripts. */
export async function init(root: string, hasWorkflow: boolean): Promise<string> {
  const configFile = findScript(root, "astro.config");
  const manifest = await contentOf(join(root, "package.json"));
  if (!configFile && !/"(astro|spanbook)"\s*:/.test(manifest)) {
    throw new UserError(
      "This folder is not an Astro site.",
      "Run this in the folder that Spanbook was installed in, beside its package.json.",
    );
  }
  const config = configFile ? await readFile(configFile, "utf8") : "";
  const name = (path: string): string => relative(root, path).replaceAll("\\", "/");
  const done: string[] = [];
  const left: string[] = [];
  const create = async (path: string, content: string): Promise<void> => {
    try {
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, content, { flag: "wx" });
    } catch (cause) {
      const message = `${name(path)} was not written: ${(cause as Error).message}`;
      throw new UserError(message, "Check that you can write there, and run this again.", { cause });
    }
    done.push(`Created ${name(path)}`);
  };

  if (!configFile) await create(join(root, "astro.config.mjs"), ASTRO_CONFIG);
  else if (!/from\s+["']spanbook["']/.test(config))
    left.push(
      `In ${name(configFile)}, add spanbook() to the list of integrations, and this at the top:\n     ${INTEGRATION_IMPORT}`,
    );

  const srcDir = join(root, settingIn(config, "\\bsrcDir") ?? "src");
  const contentConfig = findScript(srcDir, "content.config");
  if (!contentConfig) {
    await create(join(srcDir, "content.config.ts"), CONTENT_CONFIG);
  } else if (!(await readFile(contentConfig, "utf8")).includes("spanbookLoader")) {
    left.push(
      `In ${name(contentConfig)}, add this at the top:\n     ${LOADER_IMPORT}\n   and this among the collections:\n     ${LOADER_ENTRY}`,
    );
  }

  if (!configFile && !existsSync(join(srcDir, "pages"))) await create(join(srcDir, "pages/index.astro"), HOME_PAGE);

  const ignore = join(root, ".gitignore");
  if (!existsSync(ignore)) await create(ignore, `${IGNORED.join("\n")}\n`);
  else if (!(await contentOf(ignore)).includes("*.p12"))
    left.push("In .gitignore, add *.p12 and *.pfx, so that a signing certificate is never committed.");

  const settings = join(root, ".vscode/settings.json");
  if (!existsSync(settings)) await create(settings, `${JSON.stringify(SCHEMA_SETTING, null, 2)}\n`);
  else if (!(await contentOf(settings)).includes("spanbook"))
    left.push(
      `For help with the keys of a bridge file, add this to ${name(settings)}:\n     ${JSON.stringify(SCHEMA_SETTING).slice(1, -1)}`,
    );

  const workflow = join(root, ".github/workflows/portal.yml");
  if (hasWorkflow && existsSync(workflow)) done.push(`Kept ${name(workflow)} as it is`);
  else if (hasWorkflow) {
    await create(workflow, await readFile(new URL("template/site/portal.yml", import.meta.url), "utf8"));
    left.push(`In the repository's settings on GitHub, under Pages, set the source to "GitHub Actions".`);
  }
  const source = /"spanbook"\s*:\s*"file:([^"]+)"/.exec(manifest)?.[1];
  if (hasWorkflow && source && /^(\.\.|[a-z]:)?[\\/]/i.test(source))
    left.push(
      `GitHub cannot install Spanbook from ${source}, which is outside this folder.\n   Copy Spanbook's .tgz file here, install that copy with npm, and commit it.`,
    );

  const scripts = await addScripts(root);
  if (scripts.length > 0) done.push(`Added to the scripts of package.json: ${listOf(scripts)}`);

  // A site that has bridges of its own would publish the example among them.
  const content = resolve(root, settingIn(config, "spanbook\\(\\s*\\{[^)]*?\\bcontent") ?? "content");
  if ((await findContent(content, PACKAGE_FILES)).length > 0)
    done.push(`Kept the packages in ${name(content)} as they are`);
  else {
    const example = join(content, "example-trestle");
    await cp(new URL("template/example-trestle", import.meta.url), example, { recursive: true, force: false });
    done.push(`Created ${name(example)}, with bridge.yaml and index.mdx`);
  }

  left.push("Run `npx astro build`. It prints each package's PDF, and says where it is.");
  return `${done.join("\n")}\n\nLeft to do:\n${left.map((step, index) => `${index + 1}. ${step}`).join("\n")}\n`;
}
