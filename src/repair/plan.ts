import { required, sum } from "../calc/lists.ts";
import type { Item, Task } from "../report/repair-plan.ts";
import { type Action, type Decision, defaultDecision, type Piece } from "./actions.ts";
import { type InspectedMember, type Size, sizeOf } from "./member.ts";
import type { Prices } from "./prices.ts";
import { timberVolume, wrapQuantities, type WrapQuantities } from "./quantities.ts";
import type { PlanSettings, WrapSystem } from "./settings.ts";
import { costOfItems, itemOf, laborItem, shoringItem } from "./tasks.ts";

/* A plan that is made from the findings, in which each damaged timber may be wrapped or replaced. */

/** The two ways to mend a member. */
interface Options {
  readonly quantities: WrapQuantities;
  readonly wrap: readonly Item[];
  readonly replace: readonly Item[];
}

/** What is to be done with one member. */
export interface Work<Member extends InspectedMember = InspectedMember> extends Decision {
  readonly member: Member;
  /** The default action, where the engineer chose the action. */
  readonly overrides: Action | undefined;
  /** None, for a member of unknown size. */
  readonly options: Options | undefined;
  readonly pieces: readonly Piece[];
  readonly items: readonly Item[];
  readonly cost: number;
}

export interface Plan<Member extends InspectedMember = InspectedMember> {
  readonly works: readonly Work<Member>[];
  readonly system: WrapSystem;
  readonly prices: Prices;
  readonly settings: PlanSettings;
}

/** Whether a member has to be taken out and put back to be wrapped. */
const needsRefitting = ({ type }: InspectedMember): boolean => type !== "post" && type !== "sill";

function optionsOf(member: InspectedMember, size: Size, system: WrapSystem, prices: Prices): Options {
  const quantities = wrapQuantities(member, size, system);
  const { area, filler } = quantities;
  const { type } = member;
  const fitting = [laborItem({ action: "replace", type }, prices), ...(type === "brace" ? [] : [shoringItem(prices)])];
  const wrapping = [
    { supply: "wrap", title: "Wrap materials, by the area covered", amount: area.value },
    { supply: "filler", title: "Filler, apart from the wrap's materials", amount: filler.value },
    { supply: "wrapCrew", title: "Wrapping crew", amount: (3600 * area.value) / prices.wrapPerHour },
  ] as const;
  return {
    quantities,
    wrap: [...wrapping.map((it) => itemOf(it, prices)), ...(needsRefitting(member) ? fitting : [])],
    replace: [itemOf({ supply: "timber", title: "Timber", amount: timberVolume(size) }, prices), ...fitting],
  };
}

/** What a helper or a posting takes. Each new stringer or length of pile is pinned at both ends. */
function addedItems({ action, pieces = [], isJacked }: Decision, { type }: InspectedMember, prices: Prices): Item[] {
  const pins = 2 * pieces.filter((it) => it.type === type).length;
  return [
    itemOf({ supply: "timber", title: "Timber", amount: sum(pieces, ({ size }) => timberVolume(size)) }, prices),
    itemOf({ supply: "fastener", title: "Drift pins", amount: pins }, prices),
    laborItem({ action, type }, prices),
    ...(action === "posting" || isJacked ? [shoringItem(prices)] : []),
  ];
}

export function planOf<Member extends InspectedMember>(
  members: readonly Member[],
  chosen: ReadonlyMap<Member, Decision>,
  settings: PlanSettings & { readonly wrap: WrapSystem },
  prices: Prices,
): Plan<Member> {
  const system = settings.wrap;
  const works = members.map((member): Work<Member> => {
    const standard = defaultDecision(member);
    const decision = chosen.get(member) ?? standard;
    const { action } = decision;
    const options = member.size && optionsOf(member, member.size, system, prices);
    const pieces = action === "replace" ? [{ type: member.type, size: sizeOf(member) }] : (decision.pieces ?? []);
    const added = decision.pieces ? addedItems(decision, member, prices) : [];
    const items = (
      action === "wrap" || action === "replace" ? required(options, `the size of ${member.name}`)[action] : added
    ).filter(({ amount }) => amount > 0);
    const overrides = chosen.has(member) ? standard.action : undefined;
    return { ...decision, member, overrides, options, pieces, items, cost: costOfItems(items) };
  });
  return { works, system, prices, settings };
}

/** Whether a member belongs in a table of work: it has an action, or the engineer chose to leave it alone. */
export const needsAttention = ({ action, overrides }: Work): boolean => action !== "none" || overrides !== undefined;

export const worksTo = <W extends Work>(action: Action, works: readonly W[]): W[] =>
  works.filter((work) => work.action === action);

/** The cost of some of a plan's work, with the contingency. */
export function costOfAll(works: readonly Work[], { contingency = 0 }: Prices): number {
  return sum(works, (work) => work.cost) * (1 + contingency);
}

/** The quantities for a member that is to be wrapped. */
export const wrapOf = ({ member, options }: Work): WrapQuantities =>
  required(options, `the size of ${member.name}`).quantities;

export function taskOfWork(work: Work): Task {
  const { member, action, reason, items } = work;
  const { name, type, span, bent } = member;
  const wrap = action === "wrap" ? wrapOf(work) : undefined;
  const fabric = wrap && { allLayers: wrap.layeredArea.value, withOverlaps: wrap.fabric.value };
  return { member: name, type, span, bent, action, reason, items, fabric };
}
