import { arema } from "../sources.ts";

export const GRADE_TABLE = arema("Table 7-2-9", "Table 7 and appendix 1");

/** In psi: bending, horizontal shear, compression across and along the grain, and the modulus of elasticity. */
export interface DesignValues {
  readonly Fb: number;
  readonly Fv: number;
  readonly Fcp: number;
  readonly Fc: number;
  readonly E: number;
}

/** Red oak is graded for its use. Southern pine has one class, 5 × 5 in and larger. */
export type SizeClass = "beams and stringers" | "posts and timbers";

interface GradeRow extends DesignValues {
  readonly species: string;
  readonly grade: string;
  readonly sizeClass: SizeClass | undefined;
}

function row(species: string, grade: string, sizeClass: SizeClass | undefined, values: readonly number[]): GradeRow {
  const [Fb, Fv, Fcp, Fc, ksi] = values as [number, number, number, number, number];
  return { species, grade, sizeClass, Fb, Fv, Fcp, Fc, E: 1000 * ksi };
}

/** Visually graded timber under railroad loading, wet service. */
export const GRADES: readonly GradeRow[] = [
  row("southern pine", "select structural", undefined, [1350, 150, 340, 855, 1500]),
  row("southern pine", "No. 1", undefined, [1215, 150, 340, 745, 1500]),
  row("southern pine", "No. 2", undefined, [765, 150, 340, 475, 1200]),
  row("red oak", "select structural", "beams and stringers", [1215, 140, 495, 675, 1200]),
  row("red oak", "No. 1", "beams and stringers", [1035, 140, 495, 575, 1200]),
  row("red oak", "select structural", "posts and timbers", [1125, 140, 495, 715, 1200]),
  row("red oak", "No. 1", "posts and timbers", [900, 140, 495, 635, 1200]),
];

const OTHER_NAMES = new Map([
  ...["southernyellowpine", "syp", "sopine"].map((name) => [name, "southernpine"] as const),
  ...["ss", "selstr", "selstruct", "selectstruct"].map((name) => [name, "selectstructural"] as const),
]);

/** "No. 2", "no 2", "#2" and "2" are one grade. */
function keyOf(name: string): string {
  const key = name
    .toLowerCase()
    .replace(/[^a-z\d]/g, "")
    .replace(/^(?:no|number)?(\d)$/, "no$1");
  return OTHER_NAMES.get(key) ?? key;
}

export function gradesOf(species: string, sizeClass: SizeClass): GradeRow[] {
  return GRADES.filter((it) => keyOf(it.species) === keyOf(species) && (it.sizeClass ?? sizeClass) === sizeClass);
}

export function findGrade(species: string, grade: string, sizeClass: SizeClass): GradeRow | undefined {
  return gradesOf(species, sizeClass).find((it) => keyOf(it.grade) === keyOf(grade));
}
