import { whyUnbounded } from "../analysis/outputs";
import type { Cell, Grid, ResultCell, ResultGrid } from "../cells/cell";
import { checkHolding } from "../model/check";
import { INPUT, INPUTS } from "../model/inputs";
import { type Item, makeItem } from "../model/item";
import { optimise } from "../model/optimise";
import type { Objective, Optimum } from "../model/policy";
import { isProblem, type Problem } from "../model/problem";
import { broadcastShape, cellAt } from "./broadcast";
import { readObjective } from "./names";
import { NumberArgument } from "./number-argument";

/** The inputs that come before `objective` in a cell function's arguments. */
export const LEADING_INPUTS = INPUTS.slice(0, INPUTS.indexOf(INPUT.discount_rate));
const OBJECTIVE_AT = LEADING_INPUTS.length;
const NAMES: readonly string[] = [...LEADING_INPUTS.map(({ key }) => key), "objective", "discount_rate"];

/** Small enough for every argument's batch to stay in the processor's cache. */
const BATCH_CELLS = 512;

/** Working out the one figure wanted takes half the time of a whole solution. */
export type Figure = (item: Item, optimum: Optimum) => number | string;

/** One figure of the optimal policy, for every element of the cell functions' thirteen arguments. */
export function elementWise(args: readonly Grid[], figure: Figure): ResultGrid | Problem {
  const shape = broadcastShape(args, NAMES);
  if (isProblem(shape)) return shape;
  const { rows, columns } = shape;
  const batchRows = Math.min(rows, Math.ceil(BATCH_CELLS / columns));
  const numbers = [...LEADING_INPUTS, INPUT.discount_rate].map(
    (spec) => new NumberArgument(args[NAMES.indexOf(spec.key)], spec, batchRows, columns),
  );
  const batches = numbers.map(({ batch }) => batch);
  const objectiveAt = objectiveArgument(args[OBJECTIVE_AT]);
  const item = makeItem({});

  const element = (row: number, column: number, index: number): ResultCell => {
    if (!fill(item, batches, index))
      return numbers[batches.findIndex((batch) => Number.isNaN(batch[index]))].read(row, column);
    const objective = objectiveAt(row, column);
    if (isProblem(objective)) return objective;
    const optimum = checkHolding(item) ?? optimise(item, objective);
    if (isProblem(optimum)) return optimum;
    const value = figure(item, optimum);
    return typeof value === "number" && !Number.isFinite(value) ? whyUnbounded({ item }) : value;
  };

  const result = new Array<ResultCell[]>(rows);
  const solveBatch = (firstRow: number, endRow: number): void => {
    for (const argument of numbers) argument.load(firstRow, endRow);
    for (let row = firstRow, index = 0; row < endRow; row++) {
      const cells = (result[row] = [element(row, 0, index++)]);
      for (let column = 1; column < columns; column++) cells.push(element(row, column, index++));
    }
  };
  for (let row = 0; row < rows; row += batchRows) solveBatch(row, Math.min(rows, row + batchRows));
  return result;
}

/** Reuses one item and names each field, which is several times faster than a loop over INPUTS. False if a cell is bad. */
function fill(item: Item, batches: readonly Float64Array[], index: number): boolean {
  return !Number.isNaN(
    (item.demand = batches[0][index]) +
      (item.orderCost = batches[1][index]) +
      (item.unitCost = batches[2][index]) +
      (item.price = batches[3][index]) +
      (item.holdingCost = batches[4][index]) +
      (item.carryingRate = batches[5][index]) +
      (item.backorderFraction = batches[6][index]) +
      (item.backorderFixedCost = batches[7][index]) +
      (item.backorderTimeCost = batches[8][index]) +
      (item.lostSaleFixedCost = batches[9][index]) +
      (item.lostSaleTimeCost = batches[10][index]) +
      (item.discountRate = batches[11][index]),
  );
}

function objectiveArgument(grid: Grid): (row: number, column: number) => Objective | Problem {
  const known = new Map<Cell, Objective | Problem>();
  const objectives = grid.map((cells) =>
    cells.map((cell) => {
      const objective = known.get(cell) ?? readObjective(cell, "objective");
      known.set(cell, objective);
      return objective;
    }),
  );
  return (row, column) => cellAt(objectives, row, column);
}
