import { address, area } from "../sheets/address";
import { uniqueSheetName } from "../sheets/names";
import { type Area, type Block, isFormula, type PlanCell, type SheetPlan } from "../sheets/plan";
import { blockArea, fitsSheet, overlap } from "./areas";
import { MESSAGE } from "./messages";
import { type Outline, WorkbookError } from "./workbook";

/** Excel's limits, in characters, except for the row height in points. */
const LIMIT = {
  text: 32_767,
  formula: 8_192,
  definedName: 255,
  validationTitle: 32,
  validationMessage: 225,
  validationList: 255,
  chartText: 255,
  columnWidth: 255,
  rowHeight: 409,
};

/** Throws a WorkbookError for anything that a host would refuse half-way, or that would touch what is already there. */
export function checkPlans(plans: readonly SheetPlan[], outline: Outline): void {
  const sheets = new Set(outline.sheets.map((sheet) => sheet.toUpperCase()));
  const names = new Set(outline.names.map(({ name }) => name.toUpperCase()));
  for (const plan of plans) {
    if (!claim(sheets, plan.name)) throw new WorkbookError(MESSAGE.sheetTaken(plan.name));
    for (const { name } of plan.names) if (!claim(names, name)) throw new WorkbookError(MESSAGE.nameTaken(name));
    for (const fault of faultsOf(plan)) throw new WorkbookError(MESSAGE.badPlan(plan.name, fault));
  }
}

function claim(taken: Set<string>, name: string): boolean {
  const free = !taken.has(name.toUpperCase());
  taken.add(name.toUpperCase());
  return free;
}

/** Lazy, so that each check may rely on the ones before it. */
function* faultsOf(plan: SheetPlan): Generator<string> {
  if (uniqueSheetName(plan.name, []) !== plan.name) yield "Excel does not allow that name for a sheet";
  for (const { name } of plan.names) if (!isLegalDefinedName(name)) yield `Excel does not allow the name ${name}`;
  if (!areasOf(plan).every(fitsSheet)) yield "it does not fit in a sheet's 1,048,576 rows and 16,384 columns";
  const spills: Area[] = [];
  for (const block of plan.blocks) yield* cellFaults(block, spills);
  yield* coveredCellFaults(plan, spills);
  yield* settingFaults(plan);
}

function isLegalDefinedName(name: string): boolean {
  const looksLikeCell = /^([A-Z]{1,3}\d+|(R\d*)?(C\d*)?|TRUE|FALSE)$/i.test(name);
  return /^[\p{L}_][\p{L}\d_.]*$/u.test(name) && name.length <= LIMIT.definedName && !looksLikeCell;
}

function areasOf(plan: SheetPlan): Area[] {
  const { repeatRows } = plan.print;
  return [
    ...plan.blocks.filter((block) => block.cells.some((row) => row.length > 0)).map(blockArea),
    ...[...plan.styles, ...plan.names, ...plan.validations, ...plan.colourScales, ...plan.charts, plan.print].map(
      (feature) => feature.area,
    ),
    ...plan.charts.flatMap((chart) => chart.series.flatMap((series) => [series.x, series.y])),
    ...plan.rowHeights.map(({ row }) => area(row, 0)),
    ...(repeatRows ? [area(repeatRows.row, 0, repeatRows.rows)] : []),
    area(plan.frozen.rows, plan.frozen.columns),
  ];
}

/** Adds the block's spills to `spills` on the way, since a second pass over a long catalogue would be felt. */
function cellFaults(block: Block, spills: Area[]): string[] {
  for (let row = 0; row < block.cells.length; row++) {
    const cells = block.cells[row];
    if (cells.length !== block.cells[0].length) return [`row ${block.row + row + 1} is not as wide as its table`];
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      const fault = cellFault(cell);
      if (fault) return [`cell ${address(area(block.row + row, block.column + column))} ${fault}`];
      if (isFormula(cell) && cell.spill)
        spills.push(area(block.row + row, block.column + column, cell.spill.rows, cell.spill.columns));
    }
  }
  return [];
}

function cellFault(cell: PlanCell | undefined): string | undefined {
  if (typeof cell === "number") return Number.isFinite(cell) ? undefined : "is not a finite number";
  if (typeof cell === "string") return cell.length > LIMIT.text ? "holds more text than a cell can" : undefined;
  if (cell === undefined) return "has no value";
  if (!isFormula(cell)) return undefined;
  if (!cell.formula.startsWith("=")) return "has a formula that does not start with =";
  return cell.formula.length > LIMIT.formula ? "has a formula longer than Excel allows" : undefined;
}

/** A value under a spill gives #SPILL!, and one under a merged cell is thrown away. */
function* coveredCellFaults(plan: SheetPlan, spills: readonly Area[]): Generator<string> {
  const merges = plan.styles.filter(({ style }) => style.merge).map((merged) => merged.area);
  for (const [index, spill] of spills.entries()) {
    const blocked = [...merges, ...spills.slice(0, index)].some((other) => overlap(spill, other));
    if (!fitsSheet(spill) || blocked || hidesValue(plan, spill)) yield `the formula for ${address(spill)} has no room`;
  }
  for (const merge of merges) if (hidesValue(plan, merge)) yield `merging ${address(merge)} would lose a value`;
}

function hidesValue(plan: SheetPlan, cover: Area): boolean {
  return plan.blocks.some((block) => {
    const shared = overlap(blockArea(block), cover);
    if (!shared) return false;
    for (let row = shared.row; row < shared.row + shared.rows; row++)
      for (let column = shared.column; column < shared.column + shared.columns; column++) {
        const cell = block.cells[row - block.row][column - block.column];
        if (cell !== null && cell !== "" && (row !== cover.row || column !== cover.column)) return true;
      }
    return false;
  });
}

function* settingFaults(plan: SheetPlan): Generator<string> {
  if (!plan.columnWidths.every((width) => width >= 0 && width <= LIMIT.columnWidth)) yield "a column is too wide";
  if (!plan.rowHeights.every(({ height }) => height >= 0 && height <= LIMIT.rowHeight)) yield "a row is too tall";
  for (const { area: cells, title, message, rule } of plan.validations) {
    const options = rule.kind === "list" ? rule.options : [];
    if (title.length > LIMIT.validationTitle || message.length > LIMIT.validationMessage)
      yield `the validation message of ${address(cells)} is too long`;
    if (options.some((option) => option.includes(",")) || options.join().length > LIMIT.validationList)
      yield `the choices for ${address(cells)} do not fit in a drop-down list`;
  }
  for (const { title, xAxis, yAxis, series } of plan.charts) {
    const texts = [title, xAxis.title, yAxis.title, ...series.map(({ name }) => name)];
    if (texts.some((text) => text.length > LIMIT.chartText)) yield "a chart's title is too long";
    if (series.length === 0 || series.some(({ x, y }) => x.columns !== 1 || y.columns !== 1 || x.rows !== y.rows))
      yield `the chart "${title}" needs series with one x for each y`;
  }
}
