import { groupBy } from "../../../calc/lists.ts";
import { once, remembered } from "../../../calc/once.ts";
import type { Level } from "../../../provisions/arema/rating.ts";
import type { MissingInput } from "../../../rating/gap.ts";
import type { Forces } from "../../../rating/given-forces.ts";
import type { Assumed } from "../../../rating/missing-inputs.ts";
import type { Run } from "../../../rating/run.ts";
import type { Situation } from "../../../rating/structure.ts";
import { hasLosses, lossesOf, type MemberType } from "../../../repair/member.ts";
import type { Plan, Work } from "../../../repair/plan.ts";
import type { Part } from "../../../repair/priorities.ts";
import { isRepair } from "../../../repair/tasks.ts";
import { when } from "../../../report/when.ts";
import type { Bent } from "../schema/bent-members.ts";
import type { Member } from "../schema/findings/members.ts";
import { ratedBent } from "./bent.ts";
import type { Analysis, TrestleCheck } from "./checks.ts";
import { courseChecks, courseName } from "./courses.ts";
import { type Damaged, isNarrow, wrapCredit } from "./damage/remaining.ts";
import { crossesCap, damagedSpan } from "./damage/stringers.ts";
import { type Helper, isHelper, restsOn, withHelpersOn } from "./helpers.ts";
import { BLOCK_COUNT, CAP_FB, CAP_FV, FCP, FILLER_STRESS, LENGTH_FACTOR, POST_MODULUS } from "./missing-inputs.ts";

export type Repair = Work<Member>;

/** A span, a bent, or a bent's corbels or blocks: what is rated together, since its members share their load. */
export interface TrestlePart {
  /** The members whose state its ratings depend on. */
  readonly works: readonly Repair[];
  /** Its checks with the repairs in `done` made. As built, every member is sound. */
  checks(situation: Situation, done: ReadonlySet<Repair>): readonly TrestleCheck[];
}

/** Members as they are once the repairs in `done` are made. */
export function damagedWith(
  { system }: Plan,
  works: readonly Repair[],
  done: ReadonlySet<Repair>,
  assumed?: Assumed,
): Damaged[] {
  return works.flatMap((work) => {
    const { member, action } = work;
    const { size } = member;
    if (!size) return [];
    if (!done.has(work) || action === "helper") return { member, size };
    if (action === "posting") return { member: { ...member, findings: [] }, size, isPosted: true };
    // The new piece is ordered in the old one's measured size, which may be less than the bridge file's.
    if (action === "replace") return { member: { ...member, findings: [] }, size };
    return { member, size, ...wrapCredit(member, system, assumed?.get(FILLER_STRESS)) };
  });
}

/** A brace that is listed with no bent may steady any bent that has posts. */
export const belongsTo = (bent: Bent, member: Member): boolean =>
  member.bent === bent.number || (member.type === "brace" && member.bent === undefined && bent.posts.length > 0);

/** The whole trestle in parts, with or without an inspection. */
export function partsOf(built: Analysis, plan: Plan<Member> | undefined): TrestlePart[] {
  const { trestle } = built;
  const all = plan?.works ?? [];
  const allHelpers = all.filter(isHelper);

  /**
   * The same checks are given back for the same damage and the same values of the `inputs`, so that the run rates them
   * once. A part of a `bent` carries the helpers on that bent.
   */
  const partOf = (
    works: readonly Repair[],
    inputs: readonly MissingInput[],
    checksOf: (analysis: Analysis, damaged: readonly Damaged[], helpers: readonly Helper[]) => readonly TrestleCheck[],
    bent?: Bent,
  ): TrestlePart => {
    const knownUnder = once<Forces, (reactions: object) => Map<string, readonly TrestleCheck[]>>(() =>
      once(() => new Map()),
    );
    const carried = bent ? allHelpers.filter((it) => restsOn(it, bent)) : [];
    const checks: TrestlePart["checks"] = ({ condition, forces, assumed }, done) => {
      const found = condition === "as-built" ? [] : works;
      const fitted =
        condition === "as-built" ? [] : [...works, ...carried].filter(isHelper).filter((it) => done.has(it));
      const key = [
        ...carried.map((it) => fitted.includes(it)),
        ...found.map((work) => done.has(work)),
        "|",
        ...inputs.map((input) => assumed.get(input)),
      ].join();
      const reactions = built.reactionsIn({ condition, assumed });
      return remembered(knownUnder(forces)(reactions), key, () => {
        const analysis = { ...built, reactions, forces, assumed };
        const damaged = plan ? damagedWith(plan, found, done, assumed) : [];
        return checksOf(bent ? withHelpersOn(analysis, bent, fitted) : analysis, damaged, fitted);
      });
    };
    return { works: [...works, ...carried], checks };
  };

  const worksOf = once((bent: Bent) => all.filter(({ member }) => belongsTo(bent, member)));
  const worksIn = (bent: Bent, ...types: MemberType[]): Repair[] =>
    worksOf(bent).filter(({ member }) => types.includes(member.type));
  const isReduced = ({ member }: Repair, bent: Bent): boolean =>
    hasLosses(member) || isNarrow(member, member.type === "corbel" ? bent.corbels : bent.blocks);
  const corbelsIn = (bent: Bent): Repair[] => worksIn(bent, "corbel").filter((it) => isReduced(it, bent));

  const spans = trestle.spans.map((_, index) => {
    const span = index + 1;
    const stringers = all.filter(({ member: { ply } }) => ply?.firstSpan === span || ply?.lastSpan === span);
    const seats = trestle.bents
      .slice(index, index + 2)
      .flatMap((bent) => [
        ...corbelsIn(bent),
        ...worksIn(bent, "cap").filter(({ member }) => lossesOf(member).some((loss) => crossesCap(member, loss))),
      ]);
    // No seat is softer than stringers of the softest timber.
    const isSoftest = (trestle.stringers.timber.Fcp?.value ?? Infinity) <= FCP.cap.low;
    const inputs = isSoftest ? [] : [FCP.stringer, FCP.cap, FCP.corbel];
    return partOf([...stringers, ...seats], inputs, (analysis, damaged, helpers) =>
      damagedSpan(analysis, span, damaged, helpers),
    );
  });

  const bents = trestle.bents.flatMap((bent) => {
    const range = built.spacings.get(bent);
    const braces = worksIn(bent, "brace").filter(({ member }) => hasLosses(member));
    const frame = [...worksIn(bent, "post", "cap", "sill"), ...braces];
    const ofTimbers = [...when(!bent.cap.timber, FCP.cap), ...when(!bent.sill?.timber, FCP.sill)];
    const inputs = [
      ...ofTimbers,
      ...(bent.cap.timber ? [] : [CAP_FB, CAP_FV]),
      ...(range ? [range.closest, range.widest] : []),
      ...(frame.length > 0 ? [LENGTH_FACTOR, POST_MODULUS, FILLER_STRESS] : []),
    ];
    const blocks = groupBy(
      worksIn(bent, "block").filter((it) => isReduced(it, bent)),
      ({ member }) => courseName(member),
    );
    const courses = new Map<string, readonly Repair[]>([
      ...when(bent.corbels ?? corbelsIn(bent)[0], ["corbel", corbelsIn(bent)] as const),
      ...when(bent.blocks, ["block", []] as const),
      ...blocks.map((course) => [courseName(course[0].member), course] as const),
    ]);
    return [
      partOf(frame, inputs, (analysis, damaged) => ratedBent(analysis, bent, damaged).checks, bent),
      ...[...courses].map(([name, works]) =>
        partOf(
          works,
          [...ofTimbers, FCP.corbel, FCP.block, BLOCK_COUNT],
          (analysis, damaged) => courseChecks(analysis, bent, name, damaged),
          bent,
        ),
      ),
    ];
  });
  return [...spans, ...bents];
}

/** The parts as the search for repairs sees them, under one vehicle at one level. */
export function partsUnder(
  run: Run,
  parts: readonly TrestlePart[],
  vehicle: string,
  level: Level,
  assumed?: Assumed,
): Part<Repair>[] {
  return parts.map(({ works, checks }) => {
    const repairs = works.filter(isRepair);
    const factors = (done: ReadonlySet<Repair>): number[] => {
      const condition = repairs.length > 0 && repairs.every((it) => done.has(it)) ? "as-repaired" : "as-inspected";
      return [undefined, ...when(assumed, assumed)]
        .flatMap((values) => run.rate(checks(run.situation(condition, values), done), condition))
        .filter((rating) => rating.canGovern && rating.vehicle === vehicle && rating.level === level)
        .map((rating) => rating.factor.value);
    };
    return { repairs, factors };
  });
}
