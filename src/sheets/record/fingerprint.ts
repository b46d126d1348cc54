import { remember } from "../../cells/remember";
import { isProblem } from "../../model/problem";
import type { PlanCell } from "../plan";

/** What a cell holds, as it was entered. Blank is "" or null. */
export type Entry = PlanCell | boolean;

/**
 * What a row held, as text: 4 characters for its label, 6 for the whole row, then 2 for each cell up to the last one
 * filled. The whole tells whether the row was changed, and the pairs where. An empty row is "".
 * Workbooks store these, so nothing in this file may change within a format of the record.
 */
export type RowPrint = string;

const ALPHABET = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"].map((it) => it.charCodeAt(0));
const LABEL_LENGTH = 4;
const CELLS_START = 10;
const BLANK_MARK = ".".charCodeAt(0);
const SEED = { number: 1, text: 2, formula: 3, truth: 4, error: 5 };
const DIGITS = 15;
/** The powers of ten that a double holds exactly. */
const POWERS = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const bits = new DataView(new ArrayBuffer(8));

/** The number with the 15 digits that Excel keeps, which every program saves and reads back unchanged. */
export function asStored(value: number): number {
  const size = Math.abs(value);
  if (Number.isInteger(value) && size < POWERS[DIGITS]) return value || 0;
  const places = DIGITS - 1 - Math.floor(Math.log10(size));
  const scaled = size * POWERS[places];
  // The logarithm can be wrong by one just under a power of ten.
  if (!(scaled >= POWERS[DIGITS - 1] && scaled < POWERS[DIGITS])) return Number(value.toPrecision(DIGITS));
  return (Math.sign(value) * Math.round(scaled)) / POWERS[places];
}

/** Longer text is mostly a note, which many rows repeat. */
const LONGEST_NAME = 60;
const hashNote = remember(hashText);

/** 0 for a blank, and never otherwise. */
export function hashOf(entry: Entry | undefined): number {
  if (entry === null || entry === undefined) return 0;
  if (typeof entry === "number") {
    bits.setFloat64(0, asStored(entry));
    return mix(mix(SEED.number, bits.getInt32(0)), bits.getInt32(4)) || 1;
  }
  if (typeof entry === "string") return entry.length > LONGEST_NAME ? hashNote(entry) : hashText(entry);
  if (typeof entry === "boolean") return mix(SEED.truth, Number(entry));
  // Excel may show an error in the user's language.
  if (isProblem(entry)) return mix(SEED.error, 0);
  return mix(SEED.formula, hashText(entry.formula.toUpperCase())) || 1;
}

/** Passes over spaces and control characters, which files and hosts do not all keep as they were. */
export function hashText(text: string): number {
  let hash = SEED.text;
  let isBlank = true;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= 32) continue;
    hash = Math.imul(hash ^ code, 0x01000193);
    hash ^= hash >>> 15;
    isBlank = false;
  }
  return isBlank ? 0 : mix(hash, 0) || 1;
}

export function printOf(hashes: readonly number[], labelColumns: number): RowPrint {
  let width = hashes.length;
  while (width > 0 && hashes[width - 1] === 0) width--;
  if (width === 0) return "";
  const codes = new Array<number>(CELLS_START + 2 * width);
  let [label, whole] = [0, 0];
  for (let column = 0; column < width; column++) {
    const hash = hashes[column];
    whole = mix(whole + column, hash);
    if (column < labelColumns && hash !== 0) label = whole;
    codes[CELLS_START + 2 * column] = hash === 0 ? BLANK_MARK : ALPHABET[hash & 63];
    codes[CELLS_START + 2 * column + 1] = hash === 0 ? BLANK_MARK : ALPHABET[(hash >>> 6) & 63];
  }
  for (let at = 0; at < LABEL_LENGTH; at++) codes[at] = ALPHABET[(label >>> (6 * at)) & 63];
  for (let at = LABEL_LENGTH; at < CELLS_START; at++) codes[at] = ALPHABET[(whole >>> (6 * (at - LABEL_LENGTH))) & 63];
  return String.fromCharCode(...codes);
}

/** Equal for two rows that are about the same thing. */
export function labelOf(print: RowPrint): string {
  return print.slice(0, LABEL_LENGTH);
}

export function wasFilled(print: RowPrint, column: number): boolean {
  const at = CELLS_START + 2 * column;
  return at < print.length && print.charCodeAt(at) !== BLANK_MARK;
}

/** False when a filled cell has certainly changed. */
export function seemsSame(print: RowPrint, column: number, hash: number): boolean {
  const at = CELLS_START + 2 * column;
  return print.charCodeAt(at) === ALPHABET[hash & 63] && print.charCodeAt(at + 1) === ALPHABET[(hash >>> 6) & 63];
}

function mix(hash: number, value: number): number {
  let mixed = Math.imul(hash, 0x9e3779b1) ^ value;
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}
