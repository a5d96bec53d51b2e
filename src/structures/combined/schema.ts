import { z } from "zod";
import { itemAt } from "../../calc/lists.ts";
import { slug } from "../../calc/words.ts";
import { checked, choice, type Fault, group, list, oneOrMore, text } from "../../input/fields.ts";
import { inspectionSchema } from "../../inspection/keys.ts";
import { PLAN_KEYS } from "../../repair/settings.ts";
import { CONDITIONS } from "../../report/rating.ts";
import { bridgeFile, HEADER, type Header, type Kind } from "../common/kind.ts";

/** A trestle has spans on bents of its own. Other spans rest on supports that they do not rate, and a bent carries spans. */
export type Role = "trestle" | "spans" | "bent";
export type PartKinds = Readonly<Record<Role, readonly Kind[]>>;

const MOST_PARTS = 100;

/** A key that is checked by each part that takes it. */
const shared = (description: string): z.ZodOptional<z.ZodUnknown> => z.unknown().meta({ description }).optional();

/** The keys that are written once for all the parts. */
export const SHARED = {
  vehicles: z.array(z.unknown()).meta({ description: "The vehicles to rate on every part." }),
  code: shared("The rating code of every highway part that does not give its own."),
  evaluation: shared("The LRFR condition and traffic of every LRFR part that does not give its own."),
  lanes: shared("The number of traffic lanes on every highway span that does not give its own."),
  skew: shared("The skew of every highway span that does not give its own."),
  speed: shared("The speed of trains on every steel span that does not give its own."),
  inspection: inspectionSchema
    .meta({ description: "The findings of every part that has no inspection of its own. Each finding names its part." })
    .optional(),
  repair: group(
    "The prices, materials and traffic notes for the repairs of every part that does not give its own.",
    PLAN_KEYS,
  ).optional(),
};

export const PART_KEYS = {
  name: text("The name of the part, such as South approach or Bent 2."),
  carries: oneOrMore(
    text("A part's name, or one of its spans, as in Main spans span 2."),
    "The spans of other parts that rest on this bent, or on this trestle's end bents. Write none if no such span does.",
    2,
  ).optional(),
};

/** The keys of a bridge file that a part may not have. A part has a name and notes of its own. */
export const WHOLE_BRIDGE_KEYS = [
  ...Object.keys(HEADER).filter((key) => key !== "name" && key !== "notes"),
  "vehicles",
];

/** The keys that a bent takes from the spans that it carries. */
export const TAKEN_KEYS = ["spans", "lanes", "skew", "deck.width", "deck.roadway", "deck.weight", "deck.stringers"];

/** A part as it is written. Its kind checks the rest of its keys. */
export interface WrittenPart {
  readonly name: string;
  readonly index: number;
  readonly kind: Kind;
  readonly role: Role;
  readonly carries: readonly string[] | undefined;
}

export interface CombinedFile {
  readonly header: Header;
  readonly parts: readonly WrittenPart[];
}

/** A part's name starts the names of its values and its section, so it cannot be one that the whole bridge uses. */
const RESERVED: readonly string[] = [
  "governing",
  "elevation",
  "repair",
  "ratings",
  "trucks",
  "vehicles",
  "none",
  ...CONDITIONS,
];

function checkPart(part: Record<string, unknown>, earlier: readonly string[], role: Role, fault: Fault): void {
  const name = slug(String(part.name));
  if (earlier.includes(name)) fault(["name"], "is the name of an earlier part.", "Give each part its own name.");
  else if (RESERVED.includes(name) || !/[\p{L}\d]/u.test(name))
    fault(["name"], `cannot be "${String(part.name)}".`, "Choose a name such as Span 1 or North approach.");
  for (const key of WHOLE_BRIDGE_KEYS.filter((it) => it in part))
    fault([key], "is for the whole bridge.", "Move it to the top of the file.");
  if (role === "spans" && part.carries)
    fault(["carries"], "is for a bent or a trestle.", "Put it in the part that is under this one.");
}

export const withRoles = (kinds: PartKinds): { role: Role; kind: Kind }[] =>
  (Object.keys(kinds) as Role[]).flatMap((role) => kinds[role].map((kind) => ({ role, kind })));

export function combinedSchema(kinds: PartKinds): z.ZodType<CombinedFile> {
  const roles = withRoles(kinds);
  const names = roles.map(({ kind }) => kind.name);
  const part = z
    .looseObject({ ...PART_KEYS, kind: choice(names, `The kind of part: ${names.join(", ")}.`) })
    .meta({ description: "One part, with the keys of its kind." });
  return bridgeFile("combined", "A bridge of several parts, with one decision.", {
    ...SHARED,
    parts: list("The parts, in their order along the bridge. There may be up to 100.", part, MOST_PARTS),
  }).transform(
    checked((file, fault) => {
      const slugs = file.parts.map(({ name }) => slug(name));
      const parts = file.parts.map((it, index): WrittenPart => {
        const { role, kind } = itemAt(roles, names.indexOf(it.kind));
        checkPart(it, slugs.slice(0, index), role, (path, ...rest) => fault(["parts", index, ...path], ...rest));
        return { name: it.name, index, kind, role, carries: it.carries };
      });
      if (parts.every(({ role }) => role === "bent"))
        fault(["parts"], "has only bents.", "Add the spans, or rate each bent in a file of its own.");
      return { header: file, parts };
    }),
  );
}
