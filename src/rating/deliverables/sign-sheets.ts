import { capitalize, countOf, listOf } from "../../calc/words.ts";
import { type SignFace, signPictures } from "../../figures/signs.ts";
import { POSTING_REQUIRED, RATING_REQUIRED } from "../../provisions/aashto/rating.ts";
import { EMERGENCY_SIGN, SIGNS } from "../../provisions/aashto/signs.ts";
import { type Block, figure, type Table, text, textColumn } from "../../report/blocks.ts";
import type { Assumption } from "../../report/chapter.ts";
import { when } from "../../report/when.ts";
import type { Decided } from "../answer.ts";
import { type Sign, type SignLine, signsOf, STANDARD_LINES } from "../signs.ts";

/* The signs in words and pictures. */

const WORDS: Readonly<Record<Sign["purpose"], { title: string; heading: readonly string[] }>> = {
  trucks: { title: "weight limit", heading: ["WEIGHT LIMIT"] },
  emergency: { title: "emergency vehicles", heading: ["EMERGENCY", "VEHICLE", "WEIGHT LIMIT"] },
  closed: { title: "closure", heading: ["ROAD", "CLOSED"] },
};

const SYMBOLS = new Map<string, "single unit" | "combination">([
  [STANDARD_LINES[0].legend, "single unit"],
  [STANDARD_LINES[1].legend, "combination"],
]);

const lineName = ({ legend }: SignLine): string => legend.toLowerCase() || "all vehicles";

function faceOf({ purpose, number, lines, doubts }: Sign): SignFace {
  return {
    heading: WORDS[purpose].heading,
    lines: lines.map(({ legend, tons }) => ({ legend, tons, symbol: SYMBOLS.get(legend) })),
    isFinal: doubts.length === 0,
    name: capitalize(WORDS[purpose].title) + (number ? `, as MUTCD ${number}` : ""),
  };
}

function signText({ purpose, lines, doubts }: Sign): string {
  const legends = lines.map(
    (line) =>
      `${lineName(line)} ${countOf(line.tons, "ton")}${line.sureTons < line.tons ? ` (could be ${line.sureTons})` : ""}`,
  );
  const name = `Sign for ${purpose === "emergency" ? "" : "the "}${WORDS[purpose].title}`;
  return `${name}${doubts.length > 0 ? ", not final" : ""}: ${listOf(legends) || "road closed"}.`;
}

const doubtsOf = (signs: readonly Sign[]): string[] => [...new Set(signs.flatMap(({ doubts }) => doubts))];

/** Each sign in a sentence, and what is not determined. */
export function signSentences({ decision, structure }: Decided): string[] {
  const { signs, undetermined } = signsOf(decision, structure.method);
  const doubts = [
    ...doubtsOf(signs).filter((doubt) => !undetermined.some((it) => it.includes(doubt))),
    ...undetermined,
  ];
  return [...signs.map(signText), ...when(doubts.length, doubts.join(" "))];
}

function signTable(signs: readonly Sign[]): Table {
  const isInDoubt = signs.some(({ lines }) => lines.some(({ tons, sureTons }) => sureTons < tons));
  return {
    type: "table",
    caption: "The weights on the signs",
    columns: [
      textColumn("Sign"),
      textColumn("Line"),
      { title: "Tons" },
      ...when(isInDoubt, { title: "Could be as low as" }),
      textColumn("Set by"),
    ],
    rows: signs.flatMap(({ purpose, lines, doubts }) =>
      lines.map((line) => [
        capitalize(WORDS[purpose].title) + (doubts.length > 0 ? " (not final)" : ""),
        capitalize(lineName(line)),
        String(line.tons),
        ...when(isInDoubt, String(line.sureTons)),
        line.governs?.name ?? "The legal weight",
      ]),
    ),
    note: [
      ...doubtsOf(signs),
      "Each weight is rounded down, in tons of 2,000 lb. A truck that passes at its own weight does not lower a line.",
    ].join(" "),
  };
}

/** A picture of each sign, and where its weights come from. */
export function signBlocks({ decision, structure }: Decided): Block[] {
  const { signs, undetermined } = signsOf(decision, structure.method);
  if (signs.length === 0) return undetermined.map(text);
  const isFinal = signs.every(({ doubts }) => doubts.length === 0);
  const required =
    undetermined.length > 0 ? "The signs that are known to be needed" : "The signs that the ratings require";
  const caption = isFinal ? required : "Provisional signs, based on what is known so far";
  return [
    figure(caption, signPictures(signs.map(faceOf), signs.map(signText).join(" "))),
    ...when(decision.posting !== "close", signTable(signs)),
    ...undetermined.map(text),
  ];
}

/** What the federal regulation asks of the owner, and how the signs are found. */
export function signAssumptions({ decision, structure: { method } }: Decided): Assumption[] {
  if (!method.posting.postsByWeight) return [];
  const purposes = signsOf(decision, method).signs.map(({ purpose }) => purpose);
  return [
    {
      text: "The owner must have the bridge rated again within 3 months of finding a change that warrants it, such as in its condition or its dead load.",
      clause: RATING_REQUIRED,
    },
    {
      text: "A bridge that cannot carry the legal loads or the State's routine permit loads must be posted or restricted within 30 days of the rating. Only the legal loads decide the posting here.",
      clause: POSTING_REQUIRED,
    },
    ...when(purposes.length, {
      text: "Each line of a sign has the lowest posted weight of its trucks, and a notional load is never posted. The pictures show the legends only: confirm each sign's number, size and layout.",
      clause: SIGNS,
    }),
    ...when(purposes.includes("emergency"), {
      text: "On the emergency vehicles' sign, the single axle is EV2's factor times 33.5 kip, and the tandem is EV3's factor times 62 kip. The gross weight is the lower posted weight of the two.",
      clause: EMERGENCY_SIGN,
    }),
  ];
}
