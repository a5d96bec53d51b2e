import type { Code, Nodes } from "mdast";
import { UserError } from "../../../src/calc/error.ts";
import { atLine, pathBeside, type Statement, statementsOf } from "../../../src/calc/worksheet/statements.ts";
import { CALC_PROPS } from "../../../src/report/author-calc.ts";
import type { WorksheetPart, WorksheetSource } from "../../../src/report/worksheet.ts";
import { expressionsOf, isTag, statementsIn, type Tag } from "./code.ts";
import { constantOf, expressionOf, isConstant, namesDeclaredBy } from "./javascript.ts";
import { lineOf, type Mdx, mdxFault, nodesIn, parseMdx } from "./tree.ts";

/*
 * A package's calculations are taken from its syntax tree, and not from its rendering. So they come in the order of the
 * text whatever order Astro renders in, and `spanbook verify` can find them in a PDF's attachments without running any.
 */

export const isFence = (node: Nodes): node is Code => node.type === "code" && node.lang === "calc";

/** The props that are plain text and numbers, and whether there are others. */
function propsOf({ attributes }: Tag): { props: Record<string, unknown>; hasCode: boolean } {
  const entries = attributes.flatMap((prop): [string, unknown][] => {
    if (prop.type !== "mdxJsxAttribute") return [];
    if (typeof prop.value === "string" || !prop.value) return [[prop.name, prop.value ?? true]];
    const expression = expressionOf(prop.value.value);
    const value = expression && isConstant(expression) ? constantOf(expression) : undefined;
    return value === undefined ? [] : [[prop.name, value]];
  });
  return { props: Object.fromEntries(entries), hasCode: entries.length < attributes.length };
}

/** What each imported name comes from. */
function importsIn(mdx: Mdx): Map<string, string> {
  return new Map(
    statementsIn(mdx).flatMap((it) =>
      namesDeclaredBy(it).map(
        (name) => [name, it.type === "ImportDeclaration" ? String(it.source.value) : ""] as const,
      ),
    ),
  );
}

/** The most MDX files that one package may place. */
const MOST_DOCUMENTS = 500;

/** Finds a package's fences, `<Calc>`s and `<Value>`s, and reads the files that they name. `follows` says which imported MDX is a package's. */
export async function findWorksheet(
  first: Mdx,
  read: (path: string) => Promise<string>,
  follows: (path: string) => boolean,
): Promise<WorksheetSource> {
  const parts: WorksheetPart[] = [];
  const files = new Map<string, string>();
  const documents: string[] = [];
  let hasCode = false;

  async function readNamed(statements: readonly Statement[]): Promise<void> {
    for (const statement of statements) {
      if (statement.kind === "shared check") await readNamed(statement.body);
      if (!("path" in statement) || statement.path === undefined) continue;
      const path = pathBeside(statement.file, statement.path);
      if (files.has(path)) continue;
      const text = await read(path).catch((error: unknown) =>
        atLine(statement, () => {
          throw error;
        }),
      );
      files.set(path, text);
      if (statement.kind === "use") await readNamed(statementsOf(text, path));
    }
  }

  async function visit(mdx: Mdx, outer: readonly string[]): Promise<void> {
    const { file } = mdx;
    const isRepeat = documents.includes(file);
    if (documents.push(file) > MOST_DOCUMENTS)
      throw new UserError(`${first.file} places more than ${MOST_DOCUMENTS} MDX files.`, "Split the package.");
    const imports = importsIn(mdx);
    for (const node of nodesIn(mdx.tree)) {
      const line = node.position ? lineOf(node) : 0;
      if (isFence(node)) {
        if (isRepeat)
          throw mdxFault(
            file,
            line,
            "This fence is placed twice in one package.",
            "Make it a shared check, and call that twice.",
          );
        parts.push({ kind: "fence", file, line, text: node.value });
        await readNamed(statementsOf(node.value, file, line + 1));
      }
      const code = node.type === "mdxjsEsm" ? [node.value] : expressionsOf(node);
      hasCode ||= code.some((it) => /<[A-Z]/.test(it));
      if (!isTag(node) || !node.name) continue;
      const from = imports.get(node.name.replace(/\..*/, ""));
      const path = from && /^\.\.?\/.*\.mdx$/.test(from) ? pathBeside(file, from) : undefined;
      if (path && follows(path) && ![...outer, file].includes(path))
        await visit(parseMdx(await read(path), path), [...outer, file]);
      else if (from !== undefined && from !== "spanbook/components") hasCode = true;
      else if (node.name === "Calc" || node.name === "Value") {
        const { props, hasCode: isComputed } = propsOf(node);
        // A prop that <Calc> does not take is left for the component to report.
        const isStray = Object.keys(props).some((name) => !(CALC_PROPS as string[]).includes(name));
        const part = {
          kind: node.name,
          file,
          line,
          props,
          hasCode: isComputed || (node.name === "Calc" && isStray),
        } as const;
        hasCode ||= part.kind === "Calc" && part.hasCode;
        parts.push(part);
      }
    }
  }

  await visit(first, []);
  return { parts, files: Object.fromEntries(files), documents: [...new Set(documents)], hasCode };
}
