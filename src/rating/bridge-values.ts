import { BRIDGE_FILE } from "../calc/citation.ts";
import { Display, type UnitChoice } from "../calc/display.ts";
import { UserError } from "../calc/error.ts";
import { asWritten } from "../calc/expression/dimensions.ts";
import { groupBy, lastOf } from "../calc/lists.ts";
import { once } from "../calc/once.ts";
import { parseQuantity } from "../calc/quantity.ts";
import { given, stepsTo, type Term } from "../calc/term.ts";
import { slug, suggest } from "../calc/words.ts";
import { BRIDGE_PREFIX, type BridgeValues } from "../calc/worksheet/bind.ts";
import type { Setting } from "../calc/worksheet/calculator.ts";
import { parseYaml } from "../input/yaml.ts";
import type { Rating } from "../report/rating.ts";
import { conditionText, memberName, vehicleName } from "../report/select.ts";
import type { RatedBridge } from "./assessment.ts";

/* What `bridge.NAME` reads: the bridge file's inputs, the results' values, and the terms in each rating's working. */

const OF_RESULTS = { basis: "This package" };
const OF_RATING = { basis: "Bridge rating" };

/** The bridge file's values by their keys: girders.width. The items of a list count from 1: spans.1. */
function inputsOf(data: unknown, path: string): [string, string][] {
  if (data === null || data === undefined) return [];
  if (typeof data !== "object") return [[path, String(data)]];
  const entries = Array.isArray(data) ? data.map((item, index) => [index + 1, item]) : Object.entries(data);
  return entries.flatMap(([key, item]) => inputsOf(item, path ? `${path}.${key}` : key));
}

function inputTerm(symbol: string, written: string): Term {
  try {
    const { value, unit } = parseQuantity(written);
    const shown = asWritten(written, unit);
    return { ...given(symbol, "", value, unit, BRIDGE_FILE), ...(shown && { written: shown }) };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { ...given(symbol, "", 0, "number", BRIDGE_FILE), text: written };
  }
}

/**
 * Each rating by the name of its working: [condition.]member.check[.vehicle][.level]. What is left out is the bridge as it
 * stands, the first vehicle and the first level, since the ratings are listed in that order.
 */
function workingsOf({ ratings, run }: RatedBridge): Map<string, Rating> {
  const workings = new Map<string, Rating>();
  for (const rating of ratings) {
    const { condition, check, vehicle, level } = rating;
    for (const start of [`${condition}.`, ...(condition === run?.currentCondition ? [""] : [])])
      for (const end of ["", `.${level}`, `.${vehicle}`, `.${vehicle}.${level}`]) {
        const name = `${start}${slug(memberName(rating))}.${slug(check)}${end}`;
        if (!workings.has(name)) workings.set(name, rating);
      }
  }
  return workings;
}

/** The terms of a rating's working, by their symbols. A symbol that stands for two values there is left out. */
function termsOf({ factor }: Rating): Map<string, Term> {
  const nameOf = ({ symbol }: Term): string => symbol.replace("*", "star");
  const bySymbol = groupBy(stepsTo([factor]) as Term[], nameOf);
  const unambiguous = bySymbol.filter((terms) => terms.every(({ value }) => value === terms[0].value)).map(lastOf);
  return new Map(unambiguous.map((term) => [nameOf(term), term]));
}

const REACTION = /^(?:(as-[a-z]+)\.)?([^.]+)\.reaction\.(?:(.+)\.)?R_([DL])$/;

/** [condition.]member.reaction[.vehicle].R_D, or R_L. */
function reactionNamed(name: string, { run, reactions }: RatedBridge): Term | undefined {
  const [, written = run?.currentCondition, member, id, load] = REACTION.exec(name) ?? [];
  const condition = run?.conditions.find((it) => it === written);
  const vehicle = run?.vehicles.find((it) => it.id === (id ?? it.id));
  const found =
    member && condition && vehicle && reactions(condition, vehicle).find((it) => slug(it.member) === member);
  if (!found) return undefined;
  const what = load === "D" ? "Dead end reaction" : `End reaction under ${vehicle.name}, without impact`;
  const title = [what, found.basis, conditionText(condition)].filter(Boolean).join(", ");
  return given(BRIDGE_PREFIX + name, title, load === "D" ? found.dead : found.live, "force", OF_RATING);
}

/** Nothing is worked out until a name is asked for, so a package with no worksheet pays nothing. */
function bridgeValues(bridge: RatedBridge): BridgeValues {
  const inputs = once((text: string) => new Map(inputsOf(parseYaml(text, "bridge.yaml").data, "")));
  const workings = once(workingsOf);
  const split = (name: string): [Rating | undefined, string] => {
    const dot = name.lastIndexOf(".");
    return [workings(bridge).get(name.slice(0, dot)), name.slice(dot + 1)];
  };

  const result = (name: string): Term | undefined => {
    const found = Object.hasOwn(bridge.values, name) ? bridge.values[name] : undefined;
    return found && given(BRIDGE_PREFIX + name, "", found.value, found.measure, OF_RESULTS);
  };
  const ofRating = (name: string): Term | undefined => {
    const [rating, symbol] = split(name);
    const term = rating && termsOf(rating).get(symbol);
    if (!rating || !term) return undefined;
    const isLive = !stepsTo([rating.capacity, ...(rating.dead ? [rating.dead] : [])]).includes(term);
    const vehicle = isLive && `rated for ${vehicleName(bridge.vehicles, rating.vehicle)}`;
    // A force or a section property belongs to the place where the rating is lowest. A tie's width does not.
    const [force, length] = term.dimension;
    const isAtLocation = force === 1 ? length >= 0 : length >= 2;
    const title = [term.title, isAtLocation && rating.location, conditionText(rating.condition), vehicle]
      .filter(Boolean)
      .join(", ");
    return given(BRIDGE_PREFIX + name, title, term.value, term.measure, OF_RATING);
  };
  const find = once((name: string) => {
    const written = inputs(bridge.text).get(name);
    const input = written === undefined ? undefined : inputTerm(BRIDGE_PREFIX + name, written);
    // Where a key holds a word such as "auto", the results have the number that was used.
    return (
      (input?.text === undefined && input) || (result(name) ?? input ?? ofRating(name) ?? reactionNamed(name, bridge))
    );
  });

  return {
    find,
    findResultFirst: (name) => result(name) ?? (name.includes(".") ? find(name) : undefined),
    remedyFor(name) {
      const [rating] = split(name);
      const working = rating ?? workings(bridge).get(name);
      if (working) return `End the name with a symbol of that rating: ${[...termsOf(working).keys()].join(", ")}.`;
      const members = [...workings(bridge).keys()].filter((it) => it.split(".").length === 2);
      const names = [
        ...Object.keys(bridge.values),
        ...inputs(bridge.text).keys(),
        ...members.map((it) => `${it}.${split(name)[1]}`),
      ];
      const near = names.filter((it) => it.startsWith(`${name.split(".")[0]}.`));
      const nearest = suggest(name, names);
      return nearest.startsWith("Did") || near.length === 0 ? nearest : suggest(name, near);
    },
  };
}

/** What a package's own calculations are made among. `units` are those of its frontmatter. */
export function settingOf(bridge: RatedBridge | undefined, units: UnitChoice | undefined): Setting {
  const display = units ? new Display(units) : (bridge?.display ?? new Display());
  return { display, hasChosenUnits: units !== undefined, bridge: bridge && bridgeValues(bridge) };
}
