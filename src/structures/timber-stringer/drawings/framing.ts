import { itemAt, lastOf, mapNonEmpty } from "../../../calc/lists.ts";
import { sizesText } from "../../../figures/lengths.ts";
import type { Deterioration } from "../../../provisions/colorado/deterioration.ts";
import type { HollowSection } from "../../../provisions/colorado/steel-beam.ts";
import type { Condition } from "../../../report/rating.ts";
import {
  type Addition,
  drawnSpans,
  type Framing,
  type Mark,
  NEW_TIMBER,
  TAKEN_OUT,
} from "../../highway/drawings/framing.ts";
import type { Model } from "../model/index.ts";
import { type GirderState, girderStates } from "../model/layout.ts";
import type { Retrofit } from "../repair/retrofit.ts";
import { type BuiltGirder, leastBay } from "../schema/index.ts";

export const SOUND: Mark = { name: "Sound", style: "timber fine" };

const MARKS: Readonly<Record<Deterioration, Mark>> = {
  none: SOUND,
  minor: { ...SOUND, name: "Minor damage", hatches: [[1, 9]] },
  moderate: { ...SOUND, name: "Moderate damage", hatches: [[1, 4]] },
  severe: TAKEN_OUT,
};

function markOf({ deterioration, damage, isOut, isReplaced }: GirderState): Mark {
  if (isReplaced) return { name: "Replace", ...NEW_TIMBER };
  return isOut ? TAKEN_OUT : damage ? { ...SOUND, name: "Measured loss", hatches: [[-1, 4]] } : MARKS[deterioration];
}

/** The width to draw a steel beam at, if its own is not given. */
export const drawnWidth = (lines: readonly BuiltGirder[], section: HollowSection): number =>
  section.width ?? Math.min(section.depth / 2, leastBay(lines));

/** A steel beam is against its girder's higher-numbered side, except at the last girder, where it is inboard if there is room. */
export const isSteelInboard = (states: readonly GirderState[], width: number): boolean =>
  !itemAt(states, states.length - 2).isRepaired || 2 * width <= leastBay(states.slice(-2));

function additionOf(
  states: readonly GirderState[],
  line: BuiltGirder,
  { helper, isRepaired }: GirderState,
  retrofit: Retrofit | undefined,
): Addition | undefined {
  const { number, y, width: b, depth: d } = line;
  if (helper)
    return { mark: { name: "Helper", ...NEW_TIMBER }, start: y + helper * b - b / 2, width: b, top: 0, depth: d };
  if (!isRepaired || !retrofit) return undefined;
  const { name, section } = retrofit;
  const mark = { name, style: "steel" };
  if (!section) return { mark, start: y - b / 3, width: (2 * b) / 3, top: d, depth: 0 };
  const width = drawnWidth(states, section);
  const isInboard = number === states.length && isSteelInboard(states, width);
  return {
    mark,
    start: isInboard ? y - b / 2 - width : y + b / 2,
    width,
    top: 0,
    depth: section.depth,
    isHollow: true,
  };
}

export function framingOf({ bridge, display, sizes }: Model, condition: Condition, retrofit?: Retrofit): Framing {
  const { width, depth } = lastOf(bridge.lines);
  return {
    ...{ ...drawnSpans(bridge), display, condition },
    girderNote: `Girder${sizes.length > 1 ? ` ${bridge.lines.length}` : ""}, ${sizesText(display, width, depth)}`,
    girdersOf: (span) => {
      const states = girderStates(bridge, condition, span);
      return mapNonEmpty(bridge.lines, (line, i) => {
        const state = itemAt(states, i);
        // A girder that has a helper is drawn as it was found.
        const drawn = state.helper ? itemAt(girderStates(bridge, "as-inspected", span), i) : state;
        return { ...line, mark: markOf(drawn), addition: additionOf(states, line, state, retrofit) };
      });
    },
  };
}
