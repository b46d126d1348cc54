import { inPlainWords } from "../../../sheets/weekly/wording";

const QUOTED = '"[^"]*"';
const IN_SENTENCE = `(?:${QUOTED}|[^."])`;
/** The form has no `defaults` to map a column with, so that way out is left unsaid: as a clause, or as a sentence. */
const CLAUSE = new RegExp(`, or ${IN_SENTENCE}*?\\bdefaults\\b${IN_SENTENCE}*`, "g");
const SENTENCE = new RegExp(`\\. ${IN_SENTENCE}*?\\b(?:in|as|to) defaults\\b${IN_SENTENCE}*`, "gi");

/** A message of the reader, for someone who has only the Item page. */
export function inFormWords(message: string): string {
  const told = message.replace(CLAUSE, "").replace(SENTENCE, "");
  return inPlainWords(told.replace(/^inputs\b/, "The selection"));
}
