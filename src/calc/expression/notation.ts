import { quantityText, unitText } from "../display.ts";
import { required } from "../lists.ts";
import type { Rounded } from "../numbers.ts";
import type { Unit } from "../units.ts";
import type { Notation, Relation } from "./tree.ts";

export type { Notation };

const GREEK = new Set(
  `alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega
   Gamma Delta Theta Lambda Sigma Phi Psi Omega`.split(/\s+/),
);

export const RELATIONS: Readonly<Record<Relation, Notation>> = {
  "<": { tex: "<", text: "<" },
  "<=": { tex: "\\le", text: "≤" },
  ">": { tex: ">", text: ">" },
  ">=": { tex: "\\ge", text: "≥" },
  "==": { tex: "=", text: "=" },
  "!=": { tex: "\\ne", text: "≠" },
};

/** A single letter is italic, and a word is upright. Nothing but letters and digits reaches TeX. */
function wordTex(word: string): string {
  if (GREEK.has(word)) return `{\\${word}}`;
  // phiM, DeltaT
  const [, greek = "", rest = ""] = /^([A-Za-z][a-z]+)([A-Z].*)$/.exec(word) ?? [];
  if (GREEK.has(greek)) return `{\\${greek}}${wordTex(rest)}`;
  if (/^[α-ωΑ-Ω][A-Za-z]$/.test(word)) return word;
  if (word === "perp") return "{\\perp}";
  // Script and other styled letters become plain ones, since TeX has no text form for them.
  const letters = word.normalize("NFKC").replace(/[^\p{L}\d]/gu, "");
  if (/^[A-Za-zα-ωΑ-Ω\d]$/.test(letters)) return letters;
  return /^[A-Za-z\d]*$/.test(letters) ? `\\mathrm{${letters}}` : `\\text{${letters}}`;
}

/** An author's words, which stay text in TeX. */
export function textNotation(text: string): Notation {
  const hex = (character: string): string => required(character.codePointAt(0), "a character").toString(16);
  const tex = text.replace(/[^ A-Za-z\d.,]/gu, (it) => `\\char"${hex(it).toUpperCase()}{}`);
  return { tex: `\\text{${tex}}`, text };
}

/** F_b, gamma_t, F'_b, F*_c, M_D_s: underscores start subscripts, which are joined by commas. */
export function symbolNotation(symbol: string): Notation {
  if (symbol.startsWith("bridge.")) return textNotation(symbol);
  const [base = "", ...subscripts] = symbol.replace(/['*]/g, "").split("_");
  const marks = (symbol.match(/['*]/g) ?? []).map((mark) => (mark === "*" ? "\\ast" : "\\prime")).join("");
  const below = subscripts.length > 0 ? `_{${subscripts.map(wordTex).join(",")}}` : "";
  return { tex: wordTex(base) + below + (marks ? `^{${marks}}` : ""), text: symbol };
}

function unitTex({ name }: Unit): string {
  if (name === "") return "";
  if (name === "µε") return "\\,{\\mu}{\\varepsilon}";
  if (name === "deg") return "{}^{\\circ}";
  const words = name
    .replace(/(?:deg|delta)([FC])/g, "°$1")
    .replace(/\^([-.\d]+)|[^^]+/g, (part, exponent?: string) =>
      exponent ? `^{${exponent}}` : `\\text{${part.replaceAll("%", "\\%")}}`,
    );
  return name === "%" ? words : `\\,${words}`;
}

export function quantityNotation(number: Rounded, unit: Unit): Notation {
  const power = number.exponent === undefined ? "" : `{\\times}10^{${number.exponent}}`;
  const tex = number.digits.replaceAll(",", "{,}") + power + unitTex(unit);
  return { tex, text: quantityText(number, unit) };
}

/** A quantity with a fraction, or in feet and inches, from its parts as they were written: "12", "6 1/2". */
export function writtenNotation(amount: string, unit: Unit, feet?: string): Notation {
  const tex = (part: string): string => part.replace(/[ -]?(\d+)\/(\d+)/, "\\tfrac{$1}{$2}");
  const plain = amount.replace("-", " ");
  if (feet !== undefined) return { tex: `${tex(feet)}'\\text{-}${tex(amount)}''`, text: `${feet}′-${plain}″` };
  return { tex: tex(amount) + unitTex(unit), text: `${plain} ${unitText(unit)}`.trim() };
}

/** A number as an amount of money, with its sign first. */
export function moneyNotation({ tex, text }: Notation): Notation {
  return { tex: tex.replace(/^-?/, (sign) => `${sign}\\$`), text: text.replace(/^−?/, (sign) => `${sign}$`) };
}

/** Text of ours that holds a length in feet and inches, as 11′-7 1/2″. */
export function feetAndInchesNotation(text: string): Notation {
  const tex = text
    .replace(/\u00a0(\d+)\/(\d+)/, "\\tfrac{$1}{$2}")
    .replace("′-", "'\\text{-}")
    .replace("″", "''")
    .replace("−", "-");
  return { tex, text };
}
