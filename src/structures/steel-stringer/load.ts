import { Display } from "../../calc/display.ts";
import { given } from "../../calc/term.ts";
import type { Fault } from "../../input/fields.ts";
import type { SideFiles } from "../../input/side-files.ts";
import { type Found, matchFindings, nameOf } from "../../inspection/members.ts";
import { type Findings, readFindings } from "../../inspection/read.ts";
import { GivenForces } from "../../rating/given-forces.ts";
import { hasLosses } from "../../repair/member.ts";
import type { Prices } from "../../repair/prices.ts";
import { loadPrices } from "../../repair/settings.ts";
import { isRepair } from "../../repair/tasks.ts";
import type { Condition } from "../../report/rating.ts";
import { listedDecks, plankNamed } from "../highway/deck/findings.ts";
import { isTimberDeck } from "../highway/deck/keys.ts";
import { MEMBERS } from "../highway/layout.ts";
import { type FoundTimber, foundTimbers, type ListedTimber } from "../highway/timber-findings.ts";
import type { SteelBeam } from "../steel-beam/beam.ts";
import { BEAM_FORM, type SteelFinding, type SteelMember, unratedPart, withFindings } from "../steel-beam/findings.ts";
import { type ShapeNotes, withNamedShapes } from "../steel-beam/named-shapes.ts";
import { actionsOf, remaining, type SteelAction, withBoltedPlates } from "../steel-beam/repair.ts";
import { builtBridge, type BuiltBridge, GIVEN_CONVENTION, type WrittenStringers } from "./schema.ts";

/* The bridge file with its named shapes, its findings and its repairs. */

/** One girder of one span. */
export interface Stringer extends SteelBeam {
  readonly span: number;
  readonly number: number;
}

/** The members in one condition. */
interface BridgeState {
  readonly beams: readonly Stringer[];
  /** The pieces of a timber deck that have findings. */
  readonly timbers: readonly FoundTimber[];
  readonly found: readonly SteelFinding[];
  readonly notInspected: readonly SteelFinding[];
}

export interface StringerSpans extends BuiltBridge {
  readonly states: Readonly<Record<Condition, BridgeState>>;
  readonly findings: Findings | undefined;
  readonly actions: readonly SteelAction[];
  readonly prices: Prices;
  readonly given: GivenForces;
  readonly shapeNotes: ShapeNotes;
}

export const isDeckPiece = (member: SteelMember): member is ListedTimber => "built" in member;

export const beamsOfSpan = ({ states }: StringerSpans, condition: Condition, span: number): Stringer[] =>
  states[condition].beams.filter((it) => it.span === span);

function beamsOf({ spans, lines, girders: keys }: BuiltBridge): Stringer[] {
  return spans.flatMap((length, i) =>
    lines.map(({ number }) => {
      const name = nameOf({ span: i + 1, label: `girder ${number}` });
      return { name, element: "girder", span: i + 1, number, length, keys, losses: [] };
    }),
  );
}

/** The members that an inspection should list. */
export function listedStringers(bridge: BuiltBridge): SteelMember[] {
  const girders = beamsOf(bridge).map(({ span, number }) => ({ span, label: `girder ${number}`, form: BEAM_FORM }));
  return [...girders, ...(isTimberDeck(bridge.deck) ? listedDecks(bridge) : [])].sort((a, b) => a.span - b.span);
}

function stateOf(
  bridge: BuiltBridge,
  { found, notInspected }: Pick<BridgeState, "found" | "notInspected">,
): BridgeState {
  const onDeck = found.filter((it): it is Found<ListedTimber> => isDeckPiece(it.member));
  const timbers = foundTimbers(onDeck, new Display(bridge.units));
  return { beams: withFindings(beamsOf(bridge), found), timbers, found, notInspected };
}

function inspectedState(bridge: BuiltBridge, findings: Findings): BridgeState {
  const matched = matchFindings(findings.rows, listedStringers(bridge), (name, row): SteelMember | undefined => {
    const plank = isTimberDeck(bridge.deck) && plankNamed(bridge, name);
    if (plank) return { ...plank, of: `span ${plank.span} deck` };
    // A girder that the bridge does not have is a slip, and never some other part.
    return /^(girder|stringer|beam|plank) ?\d+$/.test(name.label) ? undefined : unratedPart(name, row);
  });
  const state = stateOf(bridge, matched);
  findings.finish();
  return state;
}

/** The engineer's actions and the steel's defaults. A piece of deck that has lost section and has no action is replaced. */
function plannedActions(bridge: BuiltBridge, inspected: BridgeState, fault: Fault): SteelAction[] {
  if (!bridge.repair) return [];
  const F_y = given("F_y", "Yield stress", bridge.girders.steel.Fy, "steelStress");
  const damaged = { ...inspected, members: listedStringers(bridge), plateStress: () => F_y };
  const actions = actionsOf(bridge.repair.actions, damaged, (path, ...rest) =>
    fault(["repair", "actions", ...path], ...rest),
  );
  const left = new Set(remaining(inspected.found, actions).map(({ member }) => nameOf(member)));
  const rotten = inspected.timbers.filter(
    (it) => hasLosses(it) && left.has(it.name) && !actions.some(({ name }) => name === it.name),
  );
  return [
    ...actions,
    ...rotten.map(({ listed: member, name }): SteelAction => ({
      member,
      name,
      action: "replace",
      reason: "Found with a loss of section.",
      plates: [],
    })),
  ];
}

export async function loadBridge(written: WrittenStringers, files: SideFiles): Promise<StringerSpans> {
  const { file, notes } = await withNamedShapes(written, files);
  const bridge = files.checked((fault) => builtBridge(file, fault));
  const findings = file.inspection && (await readFindings(file.inspection, files));
  const built = stateOf(bridge, { found: [], notInspected: [] });
  const inspected = findings ? inspectedState(bridge, findings) : built;

  const actions = files.checked((fault) => plannedActions(bridge, inspected, fault));
  const left = stateOf(bridge, {
    found: remaining(inspected.found, actions),
    notInspected: remaining(inspected.notInspected, actions),
  });
  const repaired = { ...left, beams: withBoltedPlates(left.beams, actions) };
  const rateable = {
    members: new Map(MEMBERS.map((member) => [member, ["moment", "shear"] as const])),
    vehicles: bridge.trucks.map(({ id }) => id),
    hasRepair: actions.some(isRepair),
    convention: GIVEN_CONVENTION,
  };
  return {
    ...{ ...bridge, findings, actions, shapeNotes: notes },
    states: { "as-built": built, "as-inspected": inspected, "as-repaired": repaired },
    prices: await loadPrices(file.repair, files),
    given: files.checked((fault) => new GivenForces(file.givenEffects, rateable, fault)),
  };
}
