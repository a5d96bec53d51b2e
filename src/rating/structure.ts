import type { Term } from "../calc/term.ts";
import type { NamedVehicle } from "../provisions/vehicles/rolling-stock.ts";
import type { Block } from "../report/blocks.ts";
import type { Warning } from "../report/chapter.ts";
import type { Condition, Rating, Subject } from "../report/rating.ts";
import type { Gap, MissingInput } from "./gap.ts";
import { type ComputedForce, type Forces, GivenForces } from "./given-forces.ts";
import type { DeadLoad, LimitState, Method, Segment } from "./method.ts";

/* What a kind of bridge supplies. It draws no conclusion: the run rates its checks, and the decision reads the ratings. */

/** A vehicle's effect on a member, with its distribution and any impact, in the same measure as the capacity. */
export interface Demand {
  readonly term: Term;
  /** Where it does not peak with the dead load: the lengths between the two peaks. LRFR rates the worst of them. */
  readonly segments?: readonly Segment[] | undefined;
  evidence(): Block[];
}

/** A place where a check is made. */
export interface CheckLocation<Level extends string = string, Vehicle = NamedVehicle, Dead = Term | undefined> {
  /** "at bent 2" */
  readonly location?: string | undefined;
  readonly capacity: Readonly<Record<Level, Term>>;
  /** None for a limit on the live load alone. */
  readonly dead: Dead;
  readonly limitState?: LimitState | undefined;
  /** It is also asked for vehicles that the bridge file does not list. */
  live(vehicle: Vehicle): Demand;
}

/** One check of one member, which is rated at the worst of its locations. With no location, it does not apply. */
export interface MemberCheck<Location = CheckLocation<string, NamedVehicle, DeadLoad | undefined>> extends Omit<
  Subject,
  "part" | "condition"
> {
  readonly locations: readonly Location[];
  /** False for a limit that is reported and sets no rating, such as deflection. */
  readonly canGovern?: boolean;
}

export const canGovern = (check: Pick<MemberCheck, "canGovern">): boolean => check.canGovern ?? true;

/** An object literal with a getter would be much slower to make and to read, and a bridge makes thousands. */
class LazyCheck<Location> implements MemberCheck<Location> {
  readonly member: string;
  readonly element: string;
  readonly check: string;
  readonly canGovern: boolean;
  readonly #make: () => readonly Location[];
  #known: readonly Location[] | undefined;

  constructor(member: string, element: string, check: string, make: () => readonly Location[], canGovern = true) {
    this.member = member;
    this.element = element;
    this.check = check;
    this.canGovern = canGovern;
    this.#make = make;
  }

  get locations(): readonly Location[] {
    return (this.#known ??= this.#make());
  }
}

/** A check whose locations are worked out only if it is rated, since a trial of a missing input rates few of them. */
export function lazily<Location>(...parts: ConstructorParameters<typeof LazyCheck<Location>>): MemberCheck<Location> {
  return new LazyCheck(...parts);
}

/** A known fault that bars vehicles whatever their ratings, such as a fatigue life that is used up. */
export interface Restriction {
  readonly text: string;
  /** The one level that it bars, if not all. */
  readonly level?: string;
  /** Whether a lower speed lifts it. `SpeedEffect.factorAt` is then zero at the speeds that it bars. */
  readonly isForSpeed?: boolean;
  /** Whether it closes the bridge, as a broken bearing does. */
  readonly closes?: boolean;
}

/** What a structure's checks are made for. */
export interface Situation {
  readonly condition: Condition;
  /** The forces from another program that hold in the condition. */
  readonly forces: Forces;
  /** Values to try for missing inputs. It is empty for the ratings, which are those of the file as given. */
  readonly assumed: ReadonlyMap<MissingInput, number>;
}

/** How the ratings of a structure depend on speed. */
export interface SpeedEffect {
  /** The speed that the checks are made at. */
  readonly value: number;
  /** The greatest speed that is tried. */
  readonly top: number;
  /** A rating's factor at another speed. It never rises with the speed. */
  factorAt(rating: Rating, speed: number): number;
}

/** What a bridge file describes, if it has a load rating. */
export interface Structure<Vehicle extends NamedVehicle = NamedVehicle> {
  /** "3-span open-deck timber trestle" */
  readonly description: string;
  /** The part that it is, in a bridge of several. */
  readonly part?: string | undefined;
  /** For the rating form: "Timber girders, Fb 1,600 psi and Fv 85 psi". */
  readonly materials?: string | undefined;
  readonly method: Method<Vehicle>;
  readonly vehicles: readonly Vehicle[];
  readonly isInspected: boolean;
  readonly hasRepair: boolean;
  readonly given: GivenForces;
  /** Its own value of a force that can be given, to hold the given one against. */
  readonly computedForce: ComputedForce;
  readonly speed?: SpeedEffect;
  /** The parts that Spanbook does not rate at all, for one line of the summary: "ties", "bracing". They are not gaps. */
  readonly notRated: readonly string[];
  checks(situation: Situation): readonly MemberCheck[];
  gaps(condition: Condition): readonly Gap[];
  restrictions?(condition: Condition): readonly Restriction[];
  /** False for a vehicle whose effects it has no way to find. */
  canRate?(vehicle: Vehicle): boolean;
  /**
   * What someone must know who sees only a crossing check's answer, and not the package. It has every warning of the
   * structure's chapter that bears on the bridge as it stands, since a crossing check makes no chapter.
   */
  cautions?(vehicle: Vehicle, condition: Condition): readonly Warning[];
}
