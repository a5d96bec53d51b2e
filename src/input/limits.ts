/* Far above what a bridge needs, and low enough that a wrong file is refused at once. */

export const YAML_LIMITS = { megabytes: 2, depth: 32, aliases: 2000, values: 500_000 } as const;
export const TABLE_LIMITS = { megabytes: 64, rows: 200_000, columns: 256, cells: 5_000_000 } as const;
export const RECORD_LIMITS = { megabytes: 1000, rows: 20_000_000, readings: 100_000_000, lineBytes: 100_000 } as const;
export const PHOTO_LIMITS = { megabytes: 100 } as const;
/** For all of one PDF's attachments together, unpacked. */
export const ATTACHMENT_LIMITS = { megabytes: 2000 } as const;
/**
 * A crossing is one vehicle on one span. A step is about one axle's part in one position of a train. An event is one
 * axle reaching a support or a fatigue detail.
 */
export const WORK_LIMITS = { crossings: 5000, steps: 30_000_000, events: 1_000_000 } as const;
export const MOST_TRAIN_AXLES = 4000;
/** The most faults that are listed for one file. */
export const FAULTS_LISTED = 100;

export const MEGABYTE = 2 ** 20;

/** "20,000" */
export const grouped = (count: number): string => count.toLocaleString("en-US");
