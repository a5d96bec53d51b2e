import { itemAt, required } from "../../../../calc/lists.ts";
import { ROUNDOFF } from "../../../../calc/quantity.ts";
import { lookupName, suggest } from "../../../../calc/words.ts";
import type { InputError } from "../../../../input/error.ts";
import type { SideFiles } from "../../../../input/side-files.ts";
import type { Decision, Piece } from "../../../../repair/actions.ts";
import { lossesOf, sizeOf } from "../../../../repair/member.ts";
import type { RepairSettings } from "../../../../repair/settings.ts";
import { isRepair } from "../../../../repair/tasks.ts";
import { pitchOf, stringerOffsets } from "../../model/layout.ts";
import type { Trestle } from "../index.ts";
import type { Member } from "./members.ts";
import { bentsUnder, type Ply, plyAt } from "./plies.ts";

/** A stringer that runs over two spans may be named by either span. */
export function namesOf({ name, ply, label }: Member): string[] {
  return ply ? [`span ${ply.firstSpan} ${label}`, `span ${ply.lastSpan} ${label}`] : [name];
}

/** A helper is one piece to a span, with a corbel of its own at each bent that has corbels. */
function helperPieces(trestle: Trestle, ply: Ply, width: number): Piece[] {
  const bents = bentsUnder(trestle, ply);
  const stringers = bents.slice(0, -1).map(({ number }): Piece => {
    const { start, end } = plyAt(trestle, "all", ply.number, number);
    return { type: "stringer", size: { width, depth: trestle.stringers.depth, length: end - start } };
  });
  const corbels = bents.flatMap(({ corbels: it }): Piece | [] =>
    it ? { type: "corbel", size: { width, depth: it.depth, length: it.length } } : [],
  );
  return [...stringers, ...corbels];
}

/** The place nearest to a stringer that has room for its helper, under the deck and on the caps. */
function helperOffset(
  trestle: Trestle,
  ply: Ply,
  width: number,
  chosen: ReadonlyMap<Member, Decision>,
): number | undefined {
  const { stringers, deck } = trestle;
  const bents = bentsUnder(trestle, ply);
  const offsets = stringerOffsets(trestle, bents[0]);
  const own = itemAt(offsets, ply.number - 1);
  const helpers = [...chosen].flatMap(([{ ply: other }, { offset, pieces }]) =>
    other && offset !== undefined && other.firstSpan <= ply.lastSpan && other.lastSpan >= ply.firstSpan
      ? { offset, width: required(pieces?.[0], "a helper's timber").size.width }
      : [],
  );
  const taken = [...offsets.map((offset) => ({ offset, width: stringers.width })), ...helpers];
  const reach =
    Math.min(deck.planks?.width ?? deck.ties?.length ?? Infinity, ...bents.map(({ cap }) => cap.length)) / 2;
  // Stringers that stand apart each carry their own strip of floor, so a helper must touch the one that it helps.
  const isSpread = pitchOf(trestle, bents[0], offsets.length, stringers.width) > stringers.width;
  const beside = isSpread ? [{ offset: own, width: stringers.width }] : taken.filter(({ offset }) => offset * own > 0);
  return beside
    .flatMap((it) => [-1, 1].map((side) => it.offset + (side * (it.width + width)) / 2))
    .filter((at) => at * Math.sign(own) > width / 2 - ROUNDOFF && Math.abs(at) + width / 2 < reach + ROUNDOFF)
    .filter((at) => taken.every((it) => Math.abs(at - it.offset) > (it.width + width) / 2 - ROUNDOFF))
    .toSorted((a, b) => Math.abs(a - own) - Math.abs(b - own) || Math.abs(a) - Math.abs(b))[0];
}

/** The new length runs up to the cap from a cut one width below the lowest damage, or from the foot if that is not known. */
function postingPiece(member: Member): Piece {
  const size = sizeOf(member);
  const starts = lossesOf(member).map(({ from = 0 }) => from);
  const cut = starts.length > 0 ? Math.max(0, Math.min(...starts) - size.width) : 0;
  return { type: "post", size: { ...size, length: size.length - cut } };
}

/** The engineer's own actions, each with its member. */
export function chosenActions(
  trestle: Trestle,
  members: readonly Member[],
  { actions }: RepairSettings,
  files: SideFiles,
): Map<Member, Decision> {
  const plain = (name: string): string =>
    lookupName(name)
      .replace(/×/g, "x")
      .replace(/\bpile\b/, "post");
  const byName = new Map(members.flatMap((member) => namesOf(member).map((name) => [plain(name), member] as const)));
  const chosen = new Map<Member, Decision>();
  actions.forEach(({ member: name, action, reason, width: ownWidth, jacked }, index) => {
    const fault = (message: string, remedy: string): InputError =>
      files.faultAt(
        ["repair", "actions", index, "member"],
        `repair.actions[${index + 1}] is for "${name}", ${message}`,
        remedy,
      );
    const member = byName.get(plain(name));
    if (!member)
      throw fault(
        "which has no finding.",
        `${suggest(name, [...byName.keys()])} A sound member can be listed as sound.`,
      );
    if (chosen.has(member)) throw fault("which already has an action.", "Remove one of the two.");
    if (isRepair({ action }) && !member.size) throw fault("which has no size.", "Give its size with its finding.");
    if (action !== "helper" && (ownWidth ?? jacked))
      throw fault("and only a helper has width or jacked.", "Remove that key.");
    if (action === "posting" && member.type !== "post")
      throw fault("and only a post or pile can be posted.", "Choose another action.");
    if (action !== "helper")
      return void chosen.set(member, {
        action,
        reason,
        ...(action === "posting" && { pieces: [postingPiece(member)] }),
      });

    if (!member.ply) throw fault("and only a stringer can have a helper.", "Choose another action.");
    const width = ownWidth ?? trestle.stringers.width;
    const offset = helperOffset(trestle, member.ply, width, chosen);
    if (offset === undefined)
      throw fault(
        "and there is no room for a helper beside it.",
        "Give the helper a smaller width, or replace the stringer.",
      );
    chosen.set(member, {
      action,
      reason,
      offset,
      isJacked: jacked === "true",
      pieces: helperPieces(trestle, member.ply, width),
    });
  });
  return chosen;
}
