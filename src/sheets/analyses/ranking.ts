import type { ResultCell } from "../../cells/cell";
import { isProblem } from "../../model/problem";
import { absoluteAddress, address, area } from "../address";
import type { Linked } from "../drawing/linked";
import type { ModelLink } from "../model/model-link";
import type { SheetBuilder } from "../drawing/sheet-builder";
import { LABEL_WIDTH, putSideTable, SIDE_WIDTH } from "../drawing/side-table";
import { CHANGE_FORMAT } from "../drawing/theme";

/** One input of a tornado. `low` and `high` are numbers or #N/A. */
export interface Bar {
  label: Linked<ResultCell>;
  low: Linked<ResultCell>;
  high: Linked<ResultCell>;
}

const HEADER = ["Input", "Lowest step", "Highest step", "Swing", "Rank"];
const [LABEL, LOW, HIGH, SWING, RANK] = [0, 1, 2, 3, 4];
/** Swings that differ only by rounding are ties, and keep their order in every spreadsheet program. */
const DECIMALS = 9;
const NO_SWING = -1;

/**
 * The bars from the longest to the shortest, through helper columns beside the page that keep them so. Ties keep their
 * order, and bars with neither end come last.
 */
export function putRanking(sheet: SheetBuilder, model: ModelLink, top: number, bars: readonly Bar[]): Bar[] {
  const left = sheet.nextColumn;
  const cell = (row: number, column: number): string => address(area(top + 1 + row, left + column));
  const range = (column: number, rows = bars.length): string => absoluteAddress(area(top + 1, left + column, rows));

  const swings = bars.map(swingOf);
  const order = bars.map((_, row) => row).sort((a, b) => swings[b] - swings[a]);
  const rows = bars.map(({ label, low, high }, row) => {
    const ends = `0,IFERROR(${cell(row, LOW)},0),IFERROR(${cell(row, HIGH)},0)`;
    const neither = `AND(ISERROR(${cell(row, LOW)}),ISERROR(${cell(row, HIGH)}))`;
    const swing = `IF(${neither},${NO_SWING},ROUND(MAX(${ends})-MIN(${ends}),${DECIMALS}))`;
    const longer = `SUMPRODUCT((${range(SWING)}>${cell(row, SWING)})*1)`;
    const tiedAbove = row === 0 ? "" : `+SUMPRODUCT((${range(SWING, row)}=${cell(row, SWING)})*1)`;
    const rank = { formula: `1+${longer}${tiedAbove}`, value: order.indexOf(row) + 1 };
    return [label, low, high, { formula: swing, value: swings[row] }, rank].map((content) => model.cell(content));
  });
  putSideTable(sheet, top, "Workings", [HEADER, ...rows], [LABEL_WIDTH, ...HEADER.slice(1).map(() => SIDE_WIDTH)]);
  sheet.style(area(top + 1, left + LOW, bars.length, SWING), { numberFormat: CHANGE_FORMAT });

  return order.map((row, place) => {
    const pick = (column: number, { value }: Linked<ResultCell>): Linked<ResultCell> => ({
      formula: `INDEX(${range(column)},MATCH(${place + 1},${range(RANK)},0))`,
      value,
    });
    return { label: pick(LABEL, bars[row].label), low: pick(LOW, bars[row].low), high: pick(HIGH, bars[row].high) };
  });
}

/** The length that an input's bars cover, which always start from no change. */
function swingOf({ low, high }: Bar): number {
  if (isProblem(low.value) && isProblem(high.value)) return NO_SWING;
  const ends = [0, low.value, high.value].filter((end) => typeof end === "number");
  return Number((Math.max(...ends) - Math.min(...ends)).toFixed(DECIMALS));
}
