/** The portal's own pages and files are under this folder. No package can be: an id never starts with a dash. */
export const PORTAL_FOLDER = "-";

export const SEARCH_FOLDER = `${PORTAL_FOLDER}/search`;

/** In the search folder, the list of the folders that hold the other parts of the index. */
export const SEARCH_PARTS_FILE = "parts.json";

/** The file beside a package's results that the crossing check fetches. The portal's folder has one for all packages. */
export const SCREENING_FILE = "screening.json";
