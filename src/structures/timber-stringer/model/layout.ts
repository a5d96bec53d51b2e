import { mapNonEmpty, type NonEmpty, required } from "../../../calc/lists.ts";
import { once, remembered } from "../../../calc/once.ts";
import type { Deterioration } from "../../../provisions/colorado/deterioration.ts";
import type { Condition } from "../../../report/rating.ts";
import { everyGirder, girdersText, type Layout, layoutOfSpan, layoutsFrom, type Placed } from "../../highway/layout.ts";
import type { BuiltGirder, StringerBridge } from "../schema/index.ts";
import { severityOf, worstOf } from "../survey.ts";
import { type Damage, damageOf, isMostlyLost } from "./damage.ts";

/** One girder of one span, in one condition. */
export interface GirderState extends BuiltGirder {
  readonly deterioration: Deterioration;
  readonly damage: Damage | undefined;
  /** Whether it is severely damaged, or has lost over half of its strength. */
  readonly isOut: boolean;
  /** Whether it has the repair's method: a steel beam, CFRP or a lag-bolted strip. */
  readonly isRepaired: boolean;
  readonly isReplaced: boolean;
  /** The side that it has a helper on. The helper is then rated in its stead. */
  readonly helper: 1 | -1 | undefined;
}

export type Girder = Placed<GirderState>;
export type GirderLayout = Layout<GirderState>;

export const girderName = (span: number, number: number): string => `span ${span} girder ${number}`;

const SOUND = { deterioration: "none", damage: undefined, isOut: false } as const;

export const girderNumbered = (girders: readonly Girder[], number: number): Girder =>
  required(
    girders.find((it) => it.number === number),
    "a girder among those that carry load",
  );

/** The classes of deterioration that `girders.exceptions` gives for one girder. */
export const exceptionsFor = ({ girders }: StringerBridge, span: number, number: number): Deterioration[] =>
  girders.exceptions
    .filter((it) => it.girder.includes(number) && (it.span?.includes(span) ?? true))
    .map((it) => it.deterioration);

function asFound(bridge: StringerBridge, span: number, number: number): Pick<GirderState, keyof typeof SOUND> {
  const { girders, survey } = bridge;
  const timber = survey?.timbers.get(girderName(span, number));
  const byKeys = worstOf(exceptionsFor(bridge, span, number)) ?? girders.deterioration;
  const [deterioration, damage] = [worstOf([byKeys, severityOf(timber)]) ?? "none", damageOf(timber)];
  return {
    deterioration,
    damage,
    isOut: deterioration === "severe" || (!!damage && isMostlyLost(damage, girders.bearingLength)),
  };
}

export function girderStates(bridge: StringerBridge, condition: Condition, span: number): NonEmpty<GirderState> {
  const { repair, works } = bridge;
  const isAfter = condition === "as-repaired";
  return mapNonEmpty(bridge.lines, (line) => {
    const { number, y, width } = line;
    const found = condition === "as-built" ? SOUND : asFound(bridge, span, number);
    const { action, side } = (isAfter && works.get(girderName(span, number))) || {};
    const isRenewed = action === "replace" || action === "helper";
    const state = isRenewed ? SOUND : found;
    const isChosen =
      isAfter &&
      !!repair?.method &&
      (repair.girders?.includes(number) ?? true) &&
      (repair.spans?.includes(span) ?? true);
    return {
      ...line,
      ...state,
      // Beside a girder that is out, the deck rests on the helper alone.
      y: side && found.isOut ? y + side * width : y,
      isRepaired: isChosen && !state.isOut && !side,
      isReplaced: action === "replace",
      helper: side,
    };
  });
}

/** Keyed by the bridge's `works`, which stay the same object when values are tried for its missing inputs. */
const known = new WeakMap<StringerBridge["works"], (condition: Condition) => GirderLayout[]>();

export function layoutsOf(bridge: StringerBridge, condition: Condition): GirderLayout[] {
  const layoutsIn = remembered(known, bridge.works, () =>
    once((it: Condition) => layoutsFrom(bridge, (span) => girderStates(bridge, it, span))),
  );
  return layoutsIn(condition);
}

/** "girders 3 to 6 of span 2; girder 4 of span 3", or nothing if no girder passes the test. */
export function girdersWhere(
  bridge: StringerBridge,
  condition: Condition,
  test: (girder: GirderState, span: number) => unknown,
): string {
  return girdersText(bridge, (span) => {
    const girders = everyGirder(layoutOfSpan(layoutsOf(bridge, condition), span));
    return girders.flatMap((it) => (test(it, span) ? it.number : []));
  });
}
