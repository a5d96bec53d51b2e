import type { Columns } from "../input/table/index.ts";
import type { WrittenFinding } from "./keys.ts";

export type Key = Exclude<keyof WrittenFinding, "outOfService">;

/** The columns of every kind's findings table, in the order of the blank table. */
export const COLUMNS: Columns<Key> = {
  part: { title: "Part", aliases: ["Bridge part", "Part name"] },
  span: { title: "Span", aliases: ["Span no", "Span number"] },
  bent: { title: "Bent", aliases: ["Bent no", "Bent number"] },
  member: { title: "Member", aliases: ["Element", "Component", "Member name"], isRequired: true },
  width: { title: "Width", aliases: ["Member width", "Diameter"] },
  depth: { title: "Depth", aliases: ["Member depth"] },
  length: { title: "Length", aliases: ["Member length"] },
  damage: { title: "Damage", aliases: ["Damage type", "Type of damage", "Defect", "Finding"], isRequired: true },
  damageWidth: { title: "Damage width", aliases: ["Defect width", "Dmg width", "Width of damage"] },
  damageHeight: {
    title: "Damage height",
    aliases: ["Damage depth", "Defect height", "Dmg height", "Height of damage"],
  },
  damageLength: { title: "Damage length", aliases: ["Defect length", "Dmg length", "Length of damage"] },
  from: { title: "From", aliases: ["Damage from", "From start", "Offset"] },
  to: { title: "To", aliases: ["Damage to"] },
  place: { title: "Place", aliases: ["Face"] },
  loss: { title: "Loss", aliases: ["Section loss", "Area lost", "Percent loss"] },
  thicknessLost: { title: "Thickness lost", aliases: ["Thickness loss", "Loss thickness"] },
  shell: { title: "Shell", aliases: ["Shell thickness"] },
  above: { title: "Above" },
  angle: { title: "Angle" },
  severity: { title: "Severity", aliases: ["Deterioration"] },
  note: { title: "Note", aliases: ["Notes", "Remark", "Remarks", "Comment", "Comments"], isRepeatable: true },
  action: { title: "Action", aliases: ["Recommended action"], isRepeatable: true },
  photos: { title: "Photos", aliases: ["Photo", "Picture", "Pictures"], isRepeatable: true },
};

/** A trestle's table may have had columns of its own under these titles before Spanbook read them. */
export const LATER_COLUMNS: readonly Key[] = [
  "part",
  "to",
  "loss",
  "thicknessLost",
  "shell",
  "above",
  "angle",
  "severity",
  "action",
];

/** Columns that can make damage smaller. A trestle's table uses them fully only if it has all four, as the blank table does. */
export const NARROWING_COLUMNS = ["to", "loss", "thicknessLost", "shell"] as const;
