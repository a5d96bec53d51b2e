import { required } from "../../../calc/lists.ts";
import { SideFiles } from "../../../input/side-files.ts";
import { isOnlySound } from "../../../inspection/measured.ts";
import { matchFindings, nameOf } from "../../../inspection/members.ts";
import { type Findings, readFindings } from "../../../inspection/read.ts";
import { beamNamed } from "../../steel-beam/beam.ts";
import {
  BEAM_FORM,
  checkExtent,
  extentOf,
  isMeasured,
  isStated,
  outOfServiceOf,
  type SteelFinding,
  type SteelMember,
  unratedPart,
  withFindings,
} from "../../steel-beam/findings.ts";
import { remaining, type SteelAction, withBoltedPlates } from "../../steel-beam/repair.ts";
import { SIDES } from "../../steel-beam/schema.ts";
import { type PartDamage, type Piece, shortName } from "../model/piece.ts";
import { OPTIONAL_PARTS } from "./connections.ts";
import type { SteelBridge } from "./index.ts";

/** The members that findings can name: each piece, and the parts of it that are rated. */
export function listedMembers({ pieces }: SteelBridge): SteelMember[] {
  return pieces.flatMap((piece) => {
    const [span, label] = [piece.span + 1, shortName(piece)];
    const parts = OPTIONAL_PARTS.filter(({ key }) => piece.keys[key]);
    return [
      { span, label, form: BEAM_FORM },
      ...parts.map(({ name, form }) => ({ span, label: `${label} ${name}`, form, of: piece.name })),
    ];
  });
}

function partDamageOf(finding: SteelFinding, piece: Piece): PartDamage[] {
  const { member, row } = finding;
  const isLost = outOfServiceOf(finding) !== undefined;
  if (!isLost && !(isMeasured(row) && checkExtent(row, piece))) return [];
  const extent = extentOf(row, piece);
  const part = OPTIONAL_PARTS.find(({ name }) => member.label.endsWith(name));
  return [
    {
      ...(extent.to > extent.from ? extent : { from: 0, to: piece.length }),
      key: required(part, "the part that a finding is on").key,
      side: SIDES.find((side) => row.place?.startsWith(side)),
      share: isLost ? 1 : (row.loss ?? 0),
      thickness: row.thicknessLost ?? 0,
    },
  ];
}

/** The bridge as built, with some findings. */
function withDamage(sound: SteelBridge, found: readonly SteelFinding[]): SteelBridge {
  const onParts = Map.groupBy(found, ({ member }) => member.of);
  const pieces = withFindings(sound.pieces, found).map((piece) => {
    const damagedParts = onParts.get(piece.name)?.flatMap((it) => partDamageOf(it, piece));
    return damagedParts?.length ? { ...piece, damagedParts } : piece;
  });
  return { ...sound, found, pieces };
}

export interface InspectedSteel {
  readonly bridge: SteelBridge;
  /** The inspection's date, author and warnings. */
  readonly record: Omit<Findings, "rows" | "finish"> | undefined;
}

export async function inspected(sound: SteelBridge, files: SideFiles): Promise<InspectedSteel> {
  if (!sound.file.inspection) return { bridge: sound, record: undefined };
  const record = await readFindings(sound.file.inspection, files);
  const { found, notInspected } = matchFindings(record.rows, listedMembers(sound), unratedPart);
  // The plans number each finding, so a member that is only sound has none.
  const noted = found.filter(({ row }) => !isOnlySound(row));
  const bridge = { ...withDamage(sound, noted), notInspected, isInspected: record.rows.some(isStated) };
  record.finish();
  return { bridge, record };
}

/** The bridge once its members are replaced and its plates are bolted on. */
export function repaired(
  sound: SteelBridge,
  { found, notInspected }: SteelBridge,
  actions: readonly SteelAction[],
): SteelBridge {
  const bridge = withDamage(sound, remaining(found, actions));
  return {
    ...bridge,
    notInspected: remaining(notInspected, actions),
    pieces: withBoltedPlates(bridge.pieces, actions),
  };
}

/** The piece that a finding is on, or on a part of. */
export function pieceOf({ pieces }: Pick<SteelBridge, "pieces">, { member }: SteelFinding): Piece | undefined {
  return member.isUnrated ? undefined : beamNamed(pieces, member.of ?? nameOf(member));
}
