/** The defined name of the Settings sheet's rows. It is here so that the pane can look for a plan at start-up. */
export const SETTINGS_NAME = "roi_settings";

/** The defined name by which a set's record is found. */
export function recordName(set: string): string {
  return `${set}_record`;
}

/** The defined name by which a sheet of a set is found, whatever it is called by then. */
export function anchorName(set: string, key: string): string {
  return `${set}_sheet_${key}`;
}
