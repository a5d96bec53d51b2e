import type { Citation, Source } from "../calc/citation.ts";

const AREMA: Source = {
  label: "AREMA",
  reference:
    "American Railway Engineering and Maintenance-of-Way Association, Manual for Railway Engineering, 2014. " +
    "Chapter 7, Timber Structures, and Chapter 15, Steel Structures.",
};

export const NDS: Source = {
  label: "NDS",
  reference: "American Wood Council, National Design Specification for Wood Construction.",
};

export const DAILEY_BRANCH: Source = {
  label: "Parra-Luckert",
  reference:
    "L. C. Parra-Luckert, Load Testing and Recommended Repairs for Dailey Branch Bridges, Milepost 1.4 to 5.8, " +
    "problem report, West Virginia University, 2016.",
};

export const ILLINOIS_PILES: Source = {
  label: "FHWA-ICT-12-014",
  reference:
    "P. Caiza, M. Shin and B. Andrawes, Load Rating and Retrofit Testing of Bridge Timber Piles Subjected to " +
    "Eccentric Loading, Illinois Center for Transportation, 2012.",
};

export const COLORADO_TIMBER: Source = {
  label: "CDOT-2023-06",
  reference:
    "Y. J. Kim, Rehabilitation and Load Rating of Deteriorated Timber Bridges in Colorado: Parametric " +
    "Investigations and Implementation, Colorado Department of Transportation, 2023.",
};

export const MBE: Source = {
  label: "AASHTO MBE",
  reference: "American Association of State Highway and Transportation Officials, Manual for Bridge Evaluation.",
};

export const NBIS: Source = {
  label: "23 CFR",
  reference: "Code of Federal Regulations, Title 23, Part 650, Subpart C, National Bridge Inspection Standards.",
};

const AASHTO = "American Association of State Highway and Transportation Officials";

export const STANDARD_SPECIFICATIONS: Source = {
  label: "AASHTO Standard",
  reference: `${AASHTO}, Standard Specifications for Highway Bridges.`,
};
export const LRFD: Source = { label: "AASHTO LRFD", reference: `${AASHTO}, LRFD Bridge Design Specifications.` };
export const FHWA: Source = {
  label: "FHWA",
  reference: "Federal Highway Administration, load rating for the FAST Act's emergency vehicles.",
};
export const MUTCD: Source = {
  label: "MUTCD",
  reference: "Federal Highway Administration, Manual on Uniform Traffic Control Devices.",
};
export const CDOT: Source = {
  label: "CDOT",
  reference: "Colorado Department of Transportation, Bridge Rating Manual, 2022.",
};
export const CHBDC: Source = { label: "CSA S6", reference: "CSA Group, Canadian Highway Bridge Design Code." };

/** A provision that no opened document confirms. */
export const uncheckedClause = (source: Source, clause: string): Citation => ({
  source,
  clause,
  checkedAgainst: undefined,
});

/** A provision, and the place in a `report` that confirms it. With no place, it is unchecked. */
export function viaReport(report: Source, source: Source, clause: string, place?: string): Citation {
  return { source, clause, checkedAgainst: place === undefined ? undefined : { source: report, place } };
}

/** A provision that was read in its source's own text. */
export const ownText = (source: Source, place: string): Citation => viaReport(source, source, place, place);

/** An AREMA provision, and the place in the Dailey Branch report that confirms it. With no place, it is unchecked. */
export const arema = (clause: string, place?: string): Citation => viaReport(DAILEY_BRANCH, AREMA, clause, place);

/** A method that is the Dailey Branch report's own. */
export const daileyBranch = (place: string): Citation => ownText(DAILEY_BRANCH, place);
