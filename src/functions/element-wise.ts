import { OUTPUT, type OutputKey } from "../analysis/outputs";
import { solve } from "../analysis/solve";
import type { Cell, Grid, ResultCell, ResultGrid } from "../cells/cell";
import { decimalMarkOf, readNumber } from "../cells/numbers";
import { checkHolding, checkInput } from "../model/check";
import { INPUT, INPUTS, type InputSpec } from "../model/inputs";
import { type Item, makeItem } from "../model/item";
import type { Objective } from "../model/policy";
import { isProblem, type Problem } from "../model/problem";
import { broadcastShape } from "./broadcast";
import { readObjective } from "./names";

/** The inputs that come before `objective` in a cell function's arguments. */
export const LEADING_INPUTS = INPUTS.slice(0, INPUTS.indexOf(INPUT.discount_rate));
const OBJECTIVE_AT = LEADING_INPUTS.length;
const NAMES = [...LEADING_INPUTS.map(({ key }) => key), "objective", "discount_rate"];

/** One argument, read and checked once however often it is used. NaN marks a cell that has a Problem. */
class NumberArgument {
  private readonly values: Float64Array;
  private readonly rowStep: number;
  private readonly columnStep: number;
  private readonly problems = new Map<Cell, Problem>();

  constructor(
    private readonly grid: Grid,
    spec: InputSpec,
  ) {
    const width = grid[0].length;
    this.values = new Float64Array(grid.length * width);
    this.rowStep = grid.length === 1 ? 0 : width;
    this.columnStep = width === 1 ? 0 : 1;
    let text: { mark: ReturnType<typeof decimalMarkOf> } | undefined;
    for (let row = 0, index = 0; row < grid.length; row++) {
      for (let column = 0; column < width; column++, index++) {
        const cell = grid[row][column];
        if (typeof cell === "number" && !this.problems.size && !checkInput(spec, cell)) this.values[index] = cell;
        else {
          if (typeof cell === "string" && cell !== "") text ??= { mark: decimalMarkOf(grid.flat()) };
          this.values[index] = this.read(cell, spec, text?.mark);
        }
      }
    }
  }

  at(row: number, column: number): number {
    return this.values[row * this.rowStep + column * this.columnStep];
  }

  problemAt(row: number, column: number): Problem | undefined {
    return this.problems.get(this.grid[this.rowStep && row][this.columnStep && column]);
  }

  /** A column of a million blanks words its message once. */
  private read(cell: Cell, spec: InputSpec, mark: ReturnType<typeof decimalMarkOf>): number {
    if (this.problems.has(cell)) return NaN;
    const value = readNumber(cell, spec.key, mark);
    const problem = isProblem(value) ? value : checkInput(spec, value);
    if (!problem) return value as number;
    this.problems.set(cell, problem);
    return NaN;
  }
}

/** One figure of the optimal policy, for every element of the cell functions' thirteen arguments. */
export function elementWise(args: readonly Grid[], key: OutputKey): ResultGrid | Problem {
  const shape = broadcastShape(args, NAMES);
  if (isProblem(shape)) return shape;
  const numbers = [
    ...LEADING_INPUTS.map((spec, index) => new NumberArgument(args[index], spec)),
    new NumberArgument(args[OBJECTIVE_AT + 1], INPUT.discount_rate),
  ];
  const objectiveAt = objectiveArgument(args[OBJECTIVE_AT]);
  const output = OUTPUT[key];
  const item = makeItem({});

  const element = (row: number, column: number): ResultCell => {
    if (!fill(item, numbers, row, column)) {
      for (const argument of numbers) {
        const problem = argument.problemAt(row, column);
        if (problem) return problem;
      }
    }
    const objective = objectiveAt(row, column);
    if (isProblem(objective)) return objective;
    const solution = checkHolding(item) ?? solve(item, objective);
    return isProblem(solution) ? solution : output.of(solution);
  };

  const result = new Array<ResultCell[]>(shape.rows);
  for (let row = 0; row < shape.rows; row++) {
    const cells = (result[row] = new Array<ResultCell>(shape.columns));
    for (let column = 0; column < shape.columns; column++) cells[column] = element(row, column);
  }
  return result;
}

/** Reuses one item and names each field, which is several times faster than a loop over INPUTS. False if a cell is bad. */
function fill(item: Item, numbers: readonly NumberArgument[], row: number, column: number): boolean {
  return !Number.isNaN(
    (item.demand = numbers[0].at(row, column)) +
      (item.orderCost = numbers[1].at(row, column)) +
      (item.unitCost = numbers[2].at(row, column)) +
      (item.price = numbers[3].at(row, column)) +
      (item.holdingCost = numbers[4].at(row, column)) +
      (item.carryingRate = numbers[5].at(row, column)) +
      (item.backorderFraction = numbers[6].at(row, column)) +
      (item.backorderFixedCost = numbers[7].at(row, column)) +
      (item.backorderTimeCost = numbers[8].at(row, column)) +
      (item.lostSaleFixedCost = numbers[9].at(row, column)) +
      (item.lostSaleTimeCost = numbers[10].at(row, column)) +
      (item.discountRate = numbers[11].at(row, column)),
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
  return (row, column) => objectives[grid.length === 1 ? 0 : row][grid[0].length === 1 ? 0 : column];
}
