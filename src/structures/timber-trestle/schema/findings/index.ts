import { Display } from "../../../../calc/display.ts";
import { suggest } from "../../../../calc/words.ts";
import type { SideFiles } from "../../../../input/side-files.ts";
import { BEAM_PLACES } from "../../../../inspection/damage.ts";
import { MEASURED, type WrittenInspection } from "../../../../inspection/keys.ts";
import { type Found, inForm, type MemberForm, nameOf } from "../../../../inspection/members.ts";
import { readFindings } from "../../../../inspection/read.ts";
import { type Plan, planOf } from "../../../../repair/plan.ts";
import { loadPrices, type RepairSettings, repairSettings } from "../../../../repair/settings.ts";
import type { MemberLabel } from "../../../../report/chapter.ts";
import { type Goal, goalNamed } from "../../repair/target.ts";
import type { Trestle } from "../index.ts";
import { chosenActions, namesOf } from "./actions.ts";
import { located } from "./locate.ts";
import { type Member, membersOf } from "./members.ts";
import { layoutOf, type PlyLayout } from "./plies.ts";
import { withMemberName } from "./words.ts";

/** What an inspection found, and what is to be done about it. */
export interface Inspection {
  readonly date: string | undefined;
  readonly by: string | undefined;
  readonly layout: PlyLayout;
  readonly plan: Plan<Member>;
  /** The members whose rows leave the damage blank. */
  readonly notInspected: readonly Found<MemberLabel>[];
  readonly targets: readonly Goal[];
  /** How traffic may use the bridge during the work, if the engineer says. */
  readonly traffic: string | undefined;
  readonly warnings: readonly string[];
}

/** A class of severity is printed with the finding, and the sizes decide the rating. */
const FORM: MemberForm = { material: "timber", reads: [...MEASURED, "severity"], places: BEAM_PLACES };

function targetsOf({ vehicles }: Trestle, { target }: RepairSettings, files: SideFiles): Goal[] {
  return target.map((written) => {
    const goal = goalNamed(written, vehicles);
    if (goal) return goal;
    const message = `repair.target has "${written}", which is neither a Cooper rating nor one of the vehicles.`;
    throw files.faultAt(
      ["repair", "target"],
      message,
      `Write a rating as E70. ${suggest(
        written,
        vehicles.map(({ id }) => id),
      )}`,
    );
  });
}

/** Reads a trestle's findings and prices, and plans its repairs. Nothing, if it has not been inspected. */
export async function loadInspection(trestle: Trestle, files: SideFiles): Promise<Inspection | undefined> {
  const written: WrittenInspection | undefined = trestle.inspection;
  if (!written) return undefined;
  const settings = trestle.repair ?? repairSettings.parse({});
  const source = await readFindings(written, files, { isLenient: true });
  const listed = source.rows
    .flatMap((row) => withMemberName(inForm(row, row.member, FORM)))
    .flatMap((row) => located(trestle, row));
  const rows = listed.filter((row) => row.isInspected);
  const warnings = [...source.warnings];
  if (source.rows.length === 0) warnings.push("The inspection lists no findings, so every member is taken as sound.");
  if (rows.some(({ above, angle }) => (above ?? angle) !== undefined))
    warnings.push("The findings give Above or Angle, which do not apply to a trestle and are not read.");
  const layout = layoutOf(
    trestle,
    rows.filter(({ member }) => member.type === "stringer"),
  );
  const members = membersOf(rows, {
    trestle,
    layout,
    display: new Display(trestle.header.units),
    warn: (warning) => void warnings.push(warning),
  });
  source.finish();
  const seen = new Set(members.flatMap(namesOf));
  const notInspected = listed
    .map((row) => ({
      member: { span: row.span, bent: row.bent, label: row.member.label },
      row: { ...row, member: row.member.label },
    }))
    .filter(({ member, row }) => !row.isInspected && !seen.has(nameOf(member)));
  const plan = planOf(
    members,
    chosenActions(trestle, members, settings, files),
    settings,
    await loadPrices(settings, files),
  );
  return {
    date: written.date,
    by: written.by,
    layout,
    plan,
    notInspected,
    targets: targetsOf(trestle, settings, files),
    traffic: settings.traffic,
    warnings,
  };
}
