/*
 * A formula's user mends a reading with a row of `defaults`, where the pane's user has a control. So a message words
 * such a fix only through this table, and a face with other controls gives its own words for each entry.
 */

/** Both are as the message shows them: the key, or a choice of keys, in quotes, and the column in quotes or described. */
export type FixWords = (key: string, column: string) => string;

export const FIXES = {
  map: (key, column) => `put ${key} beside ${column} in defaults`,
  mapEach: (key, column) => `put a row such as ${key} beside ${column} in defaults`,
  giveUnit: (key, column) => `in a row of defaults, as in ${key} beside ${column}`,
  choose: (key, column) => `In defaults, put ${key} beside ${column}`,
  chooseRival: (key, column) => `in defaults, put ${key} beside ${column}`,
  giveDateOrder: (key, column) => `add a row to defaults: ${key} beside ${column}`,
  separate: () => "In defaults, give each its own column",
  passBlock: () => "Pass its block as defaults",
} satisfies Record<string, FixWords>;

export type Fix = keyof typeof FIXES;

const KEYS = '("[^"]*"(?:(?:,| and| or) "[^"]*")*)';
const COLUMN = '((?:"[^"]*"|[^".])+)';

/**
 * Puts every fix in a message into a face's words. Notes are joined, counted and stored as text, so each fix is found
 * again by its entry above. `defaults` is what the messages call that range by now.
 */
export function fixesIn(words: Readonly<Record<Fix, FixWords>>, defaults: string): (message: string) => string {
  const fixes = (Object.keys(FIXES) as Fix[]).map(
    (fix) => [new RegExp(FIXES[fix](KEYS, COLUMN).replace("defaults", defaults), "g"), words[fix]] as const,
  );
  return (message) =>
    fixes.reduce((text, [fix, word]) => text.replace(fix, (_, key, column) => word(key, column)), message);
}
