import type { z } from "zod";
import type { Citation } from "../calc/citation.ts";
import type { Display } from "../calc/display.ts";
import { groupBy, leastBy, required } from "../calc/lists.ts";
import type { MeasureName } from "../calc/measures.ts";
import { once } from "../calc/once.ts";
import { capitalize, countOf, listOf, suggest } from "../calc/words.ts";
import { choice, type Fault, group, list, quantity, text } from "../input/fields.ts";
import type { NamedVehicle } from "../provisions/vehicles/rolling-stock.ts";
import { type Table, textColumn } from "../report/blocks.ts";
import type { Assumption } from "../report/chapter.ts";
import { type Condition, CONDITIONS } from "../report/rating.ts";
import { conditionText, namesOf } from "../report/select.ts";
import { when } from "../report/when.ts";
import type { Gap } from "./gap.ts";

export const EFFECT_MEASURES = {
  moment: "moment",
  shear: "force",
  reaction: "force",
  axial: "force",
  deflection: "deflection",
} as const satisfies Record<string, MeasureName>;

export type EffectName = keyof typeof EFFECT_MEASURES;
const EFFECTS = Object.keys(EFFECT_MEASURES) as EffectName[];
const STRENGTH_EFFECTS = EFFECTS.filter((effect) => effect !== "deflection");

const force = (description: string): z.ZodOptional<z.ZodType<number, string>> =>
  quantity("force", description, ["0 kip", "100000 kip"], "111.3 kip").optional();

const PURPOSE = "Forces from another program, which replace the ones that Spanbook computes.";

export const givenCondition = choice(
  CONDITIONS,
  "The condition of the bridge that the forces are for. Without it, as-built.",
).default("as-built");

const givenEffects = group(PURPOSE, {
  source: text("The program or model that the forces come from. It is printed."),
  rows: list(
    "One row for each member and load. Give each effect as a positive number, without impact. Spanbook computes any effect that is left out.",
    group("The effects of one load on one member.", {
      member: text("The member's name, as the results give it."),
      condition: givenCondition,
      load: text("The load that causes the forces: dead, or a vehicle's id."),
      moment: quantity(
        "moment",
        "The greatest moment in the member.",
        ["0 kip-ft", "1000000 kip-ft"],
        "226.5 kip-ft",
      ).optional(),
      shear: force("The shear at the section that is rated."),
      reaction: force("The reaction at the member's end."),
      axial: force("The axial compression in the member."),
      deflection: quantity(
        "deflection",
        "The member's deflection under the live load.",
        ["0 in", "50 in"],
        "0.15 in",
      ).optional(),
    }),
    20_000,
  ),
});

/** The same keys, described with what a force means in one kind of bridge. */
export const givenEffectsAs = (convention: string): typeof givenEffects =>
  givenEffects.meta({ description: `${PURPOSE} ${convention}` });

type Written = z.output<typeof givenEffects>;

/** What a kind of bridge can take from another program. */
interface GivenScope {
  /** The effects that each member is rated on. */
  readonly members: ReadonlyMap<string, readonly EffectName[]>;
  readonly vehicles: readonly string[];
  readonly hasRepair: boolean;
  /** A sentence that says whether a force is for one member or for several. It is printed wherever they are. */
  readonly convention?: string;
}

/** A kind's own value of a vehicle's effect, in the same convention, if it computes one. */
export type ComputedForce = (
  member: string,
  condition: Condition,
  vehicle: string,
  effect: EffectName,
) => number | undefined;

/**
 * A given live effect is doubted below this part of the computed one, and above its inverse.
 * One rail taken for the whole track is off by two, give or take the difference between two analyses.
 */
const LEAST_LIKELY = 0.6;

export const GIVEN: Citation = { basis: "Given forces" };

const keyOf = (...parts: string[]): string => parts.join("|").toLowerCase();

/** The given forces that hold in one condition. */
export interface Forces {
  /** The `load` is "dead", or a vehicle's id. */
  find(member: string, load: string, effect: EffectName): number | undefined;
  /** Without the as-built rows of some members, onto which damage has moved load. */
  withoutAsBuilt(members: readonly string[]): Forces;
}

export const NO_FORCES: Forces = { find: () => undefined, withoutAsBuilt: () => NO_FORCES };

const BY_CONDITION: Assumption = {
  text:
    "Where no force is given for the bridge as inspected, the force given as built is used. " +
    "Where none is given as repaired, the greater of those two forces is used.",
};

/** A bridge file's `givenEffects`, checked against the members that the bridge has. */
export class GivenForces {
  private readonly written: Written | undefined;
  private readonly scope: GivenScope;
  private readonly values = new Map<string, number>();
  private readonly byCondition = once((condition: Condition) => this.forcesIn(condition, []));

  constructor(written: Written | undefined, scope: GivenScope, fault: Fault) {
    this.written = written;
    this.scope = scope;
    written?.rows.forEach((row, index) => {
      this.add(row, (path, message, remedy) => fault(["givenEffects", "rows", index, ...path], message, remedy));
    });
  }

  hasRowsFor(condition: Condition): boolean {
    return this.written?.rows.some((row) => row.condition === condition) ?? false;
  }

  /** Conditions with the same forces get the same object, so that checks can be shared between them. */
  in(condition: Condition): Forces {
    if (!this.written) return NO_FORCES;
    const hasLaterRows = CONDITIONS.slice(1, CONDITIONS.indexOf(condition) + 1).some((it) => this.hasRowsFor(it));
    return this.byCondition(hasLaterRows ? condition : "as-built");
  }

  /** Forces from another program may be higher than ours, so ours cannot stand in for a vehicle that has none. */
  gaps(condition: Condition, vehicles: readonly NamedVehicle[]): Gap[] {
    const order = (it: Condition): number => CONDITIONS.indexOf(it);
    const live = (this.written?.rows ?? [])
      .filter((row) => keyOf(row.load) !== "dead" && order(row.condition) <= order(condition))
      .toSorted((a, b) => order(a.condition) - order(b.condition))
      .flatMap((row) => STRENGTH_EFFECTS.filter((it) => row[it] !== undefined).map((effect) => ({ row, effect })));
    const latest = [...new Map(live.map((it) => [keyOf(it.row.member, it.effect), it])).values()];
    const lacking = vehicles.filter(({ id }) =>
      latest.some(({ row, effect }) => !this.values.has(keyOf(row.member, row.condition, id, effect))),
    );
    return when(lacking.length, {
      id: "given-forces",
      text: `The bridge is rated on forces from another program, and they are not all given for ${namesOf(lacking)}. Add the missing rows to givenEffects.`,
      vehicles: lacking.map(({ id }) => id),
    });
  }

  assumptions(conditions: readonly Condition[]): Assumption[] {
    if (!this.written) return [];
    const text = `Forces from another program replace the computed forces. ${this.preface()}Their source: ${this.written.source}`;
    return [{ text, clause: GIVEN }, ...when(conditions.length > 1, BY_CONDITION)];
  }

  /** Names each member with a given live effect far from the computed one, and the farthest of them. */
  farFromComputed(computed: ComputedForce, display: Display): string[] {
    const far = (this.written?.rows ?? []).flatMap((row) => {
      const member = row.member.toLowerCase();
      const vehicle = this.scope.vehicles.find((id) => keyOf(id) === keyOf(row.load));
      if (vehicle === undefined) return [];
      return EFFECTS.flatMap((effect) => {
        const value = row[effect];
        const own = value === undefined ? undefined : computed(member, row.condition, vehicle, effect);
        if (value === undefined || own === undefined) return [];
        const agreement = Math.min(value / own, own / value);
        return agreement < LEAST_LIKELY ? { member, vehicle, effect, value, own, agreement } : [];
      });
    });
    return groupBy(far, (it) => it.member).map((all) => {
      const { member, vehicle, effect, value, own } = leastBy(all, (it) => it.agreement);
      const text = (it: number): string => display.text({ value: it, measure: EFFECT_MEASURES[effect] });
      const others = all.length > 1 ? ` The same is true of ${countOf(all.length - 1, "other given effect")}.` : "";
      return (
        `${capitalize(member)}: the given ${effect} of ${vehicle} is ${text(value)}, far ${value < own ? "below" : "above"} ` +
        `the computed ${text(own)}.${others} ${this.preface()}Check the given forces, on which the ratings rest.`
      );
    });
  }

  /** A rating that mixes two analyses can mislead, so each mixture is named. */
  mixtures(): string[] {
    const mixtures = (this.written?.rows ?? []).flatMap((row) =>
      EFFECTS.filter((effect) => row[effect] !== undefined).flatMap((effect) => {
        const loads = [...(effect === "deflection" ? [] : ["dead"]), ...this.scope.vehicles];
        const computed = loads.filter((load) => this.in(row.condition).find(row.member, load, effect) === undefined);
        if (computed.length === 0) return [];
        return `${capitalize(row.member)}: the ${effect} is given for some loads, and computed from the geometry for ${listOf(computed)}.`;
      }),
    );
    return [...new Set(mixtures)];
  }

  tables(display: Display): Table[] {
    if (!this.written) return [];
    const { rows, source } = this.written;
    const used = EFFECTS.filter((effect) => rows.some((row) => row[effect] !== undefined));
    const table: Table = {
      type: "table",
      caption: "Given forces",
      columns: [
        ...["Member", "Condition", "Load"].map(textColumn),
        ...used.map((effect) => ({ title: display.heading(capitalize(effect), EFFECT_MEASURES[effect]) })),
      ],
      rows: rows.map((row) => [
        capitalize(row.member),
        conditionText(row.condition),
        row.load,
        ...used.map((it) =>
          row[it] === undefined ? "" : display.bare({ value: row[it], measure: EFFECT_MEASURES[it] }),
        ),
      ]),
      note: `${this.preface()}Source: ${source}`,
    };
    return [table];
  }

  /** A repair takes away no load that the inspection found, unless a row for the repair says so. */
  private forcesIn(condition: Condition, stale: readonly string[]): Forces {
    return {
      find: (member, load, effect) => {
        const [asBuilt, inspected, repaired] = CONDITIONS.map((it) => this.values.get(keyOf(member, it, load, effect)));
        const built = stale.includes(member) ? undefined : asBuilt;
        if (condition === "as-built") return built;
        if (condition === "as-inspected") return inspected ?? built;
        return repaired ?? (inspected === undefined ? built : Math.max(inspected, built ?? 0));
      },
      withoutAsBuilt: (members) => this.forcesIn(condition, [...stale, ...members]),
    };
  }

  private preface(): string {
    const { convention } = this.scope;
    return convention ? `${convention} ` : "";
  }

  private add(row: Written["rows"][number], fault: Fault): void {
    const { members, vehicles, hasRepair } = this.scope;
    const loads = ["dead", ...vehicles];
    const taken = members.get(row.member.toLowerCase());
    const effects = EFFECTS.filter((effect) => row[effect] !== undefined);
    if (!loads.some((load) => keyOf(load) === keyOf(row.load))) {
      fault(["load"], `is "${row.load}", which is not among the vehicles.`, suggest(row.load, loads));
    }
    if (row.condition === "as-repaired" && !hasRepair)
      fault(
        ["condition"],
        "is as-repaired, and the bridge is not rated so.",
        "Use as-built or as-inspected, or add the repair.",
      );
    if (!taken)
      return fault(
        ["member"],
        `is "${row.member}", and there is no such member.`,
        suggest(row.member, [...members.keys()]),
      );
    if (effects.length === 0) fault([], "gives no effect.", `Add ${listOf(taken, "or")}.`);

    const isDead = keyOf(row.load) === "dead";
    for (const effect of effects) {
      const value = required(row[effect], `the given ${effect}`);
      const key = keyOf(row.member, row.condition, row.load, effect);
      if (!taken.includes(effect))
        fault([effect], `is not used to rate ${row.member}.`, `Give ${listOf(taken, "or")}.`);
      else if (effect === "deflection" && isDead) fault([effect], "is rated for live load only.", "Remove it.");
      else if (this.values.has(key))
        fault([effect], "is given twice for this member and load.", "Remove one of the two.");
      else if (value === 0 && !isDead)
        fault([effect], "is zero, which gives no rating.", "Give the vehicle's effect, or remove it.");
      this.values.set(key, value);
    }
  }
}
