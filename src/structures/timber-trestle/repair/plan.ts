import type { Display } from "../../../calc/display.ts";
import { sum } from "../../../calc/lists.ts";
import { capitalize, listOf } from "../../../calc/words.ts";
import { WRAP_MATERIALS } from "../../../provisions/dailey-branch/wrap.ts";
import { LIFT_AT_MIDSPAN } from "../../../provisions/mechanics/timber-repairs.ts";
import type { MemberType } from "../../../repair/member.ts";
import { type Plan, taskOfWork } from "../../../repair/plan.ts";
import type { KnownMaterials } from "../../../repair/specifications.ts";
import { repairPlanOf } from "../../../repair/tasks.ts";
import type { Hold, RepairPlan } from "../../../report/repair-plan.ts";
import { reactionsOn } from "../model/reactions.ts";
import type { RatedBent } from "../rating/bent.ts";
import type { Analysis } from "../rating/checks.ts";
import { sharesOf } from "../rating/load-path.ts";
import type { Repair } from "../rating/parts.ts";
import { bentLoad, weightsUnderCap } from "../rating/posts.ts";
import { bentAt } from "../schema/bent-members.ts";
import { postOf } from "../schema/findings/locate.ts";
import { bentOf, type Member } from "../schema/findings/members.ts";
import type { Trestle } from "../schema/index.ts";

/** The dead load to hold while a member is out. In a damaged bent, a post may have more than its built share. */
function holdOf(
  analysis: Analysis,
  damagedBents: readonly RatedBent[],
  { member, action, items }: Repair,
): Hold | undefined {
  if (!items.some(({ supply }) => supply === "shoring")) return undefined;
  const { trestle, chord, reactions } = analysis;
  const { type, ply, label } = member;
  if (ply) {
    const load = (chord.w.value / 2) * Math.max(...trestle.spans.slice(ply.firstSpan - 1, ply.lastSpan));
    if (action === "helper") return { load: LIFT_AT_MIDSPAN * load, at: "under the chord, at each midspan" };
    return { load, at: "under the deck at that rail, in each span" };
  }
  const bent = bentOf(trestle, member);
  const { total, shared } = reactionsOn(reactions, bent);
  const onChord = (shared?.ofChords ?? total).dead.value / 2;
  if (type === "cap" && shared) {
    const onGirder = shared.ofGirders.dead.value * Math.max(...shared.girders.flat().map(({ force }) => force));
    return { load: Math.max(onChord, onGirder), at: "under each chord and each steel girder, close to the bent" };
  }
  if (type === "cap" || type === "corbel") return { load: onChord, at: "under each chord, close to the bent" };
  const onPosts = bentLoad(analysis, bent).dead.value;
  if (type === "post") {
    const post = postOf(bent, member);
    const path = damagedBents.find((it) => it.bent === bent)?.path;
    const share = Math.max(post.share, ...Object.values(path ? sharesOf(bent, path, post) : {}));
    // A post that the cap lifts off still has the cap's own end to hold.
    return { load: (share || 1 / bent.posts.length) * onPosts, at: `under the cap, beside ${label}` };
  }
  const load = (onPosts + sum(weightsUnderCap(bent, chord.timberWeight), (it) => it.value)) / 2;
  return { load, at: "under the cap, at each rail" };
}

/** New timber must be as good as the timber that the ratings are based on. */
function timberOf(trestle: Trestle, { works }: Plan<Member>): KnownMaterials["timber"] {
  const gradeOf = (type: MemberType, { bent, number, ply }: Member): string | undefined => {
    const { cap, corbels, posts, sill, blocks } = bentAt(trestle, bent ?? ply?.firstSpan ?? 1);
    const owner = {
      stringer: trestle.stringers,
      cap,
      corbel: corbels,
      post: posts[(number ?? 1) - 1],
      sill,
      block: blocks,
      brace: undefined,
    }[type];
    return owner?.timber?.hasGrade ? owner.timber.name : undefined;
  };
  const pieces = works.flatMap(({ member, pieces: own }) =>
    own.map(({ type }) => ({ type, member, grade: gradeOf(type, member) })),
  );
  const nameOf = (some: typeof pieces): string => {
    const isOneGrade = ({ type, grade }: (typeof pieces)[number]): boolean =>
      pieces.every((it) => it.type !== type || it.grade === grade);
    return listOf([...new Set(some.map((it) => (isOneGrade(it) ? `${it.type}s` : it.member.name)))]);
  };
  const byGrade = Map.groupBy(pieces, ({ grade }) => grade);
  const ungraded = byGrade.get(undefined);
  const sentences = [...byGrade].flatMap(([grade, some]) =>
    grade ? `${capitalize(nameOf(some))}: ${grade}, or better.` : [],
  );
  if (sentences.length === 0) return undefined;
  return { text: sentences.join(" "), source: "Bridge file", missing: ungraded && `the timber of ${nameOf(ungraded)}` };
}

function knownMaterials(trestle: Trestle, plan: Plan<Member>, display: Display): KnownMaterials {
  const { source, fabric, resin, filler, coating } = WRAP_MATERIALS;
  const { fillerStress } = plan.system;
  const strength =
    fillerStress &&
    ` Its design value in compression is at least ${display.text({ value: fillerStress, measure: "stress" })}.`;
  return {
    timber: timberOf(trestle, plan),
    fabric: { text: fabric, source },
    resin: { text: resin, source },
    filler: strength
      ? { text: filler + strength, source: `${source}, and the bridge file` }
      : { text: filler, source, missing: "its strength in compression" },
    coating: { text: coating, source, missing: "the product" },
  };
}

/** A trestle's plan in the form that every kind has. Its tasks are in the order of the plan's works. */
export function trestlePlan(analysis: Analysis, damagedBents: readonly RatedBent[], plan: Plan<Member>): RepairPlan {
  const tasks = plan.works.map((work) => ({ ...taskOfWork(work), hold: holdOf(analysis, damagedBents, work) }));
  return repairPlanOf(tasks, plan.prices, plan.settings, knownMaterials(analysis.trestle, plan, analysis.display));
}
