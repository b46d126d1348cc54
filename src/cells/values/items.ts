import { checkInput, checkUnpricedItem, largestAllowed, SMALLEST_INPUT } from "../../model/check";
import { INPUT, INPUTS, type InputSpec } from "../../model/inputs";
import { type Item, unpackItem } from "../../model/item";
import { type Period, PERIODS_PER_YEAR } from "../../model/period";
import { invalid, isProblem, type Problem } from "../../model/problem";
import { type Cell, isBlank } from "../cell";
import { holdsNumber } from "../text/number-text";
import { type Feed, type Feeds, readFeed } from "./feeds";
import type { FilledRows } from "./filled-rows";

/**
 * Demand from elsewhere, such as a history, per year. `rest` is the row's other inputs, in `period`. Undefined keeps
 * the row's own demand, and a result without a deviation keeps the row's own deviation.
 */
export type DemandOf = (
  name: string | number,
  rest: Item,
  period: Period,
) => { demand: number; deviation?: number; note?: string } | Problem | undefined;

const [DEMAND, UNIT_COST, HOLDING_COST, CARRYING_RATE, DEVIATION] = (
  ["demand", "unit_cost", "holding_cost", "carrying_rate", "demand_deviation"] as const
).map((key) => INPUTS.indexOf(INPUT[key]));

/** What every row of a range is read with. */
interface Recipe {
  /** One item's inputs, in the order of INPUTS. Those that `defaults` gives stay in place from row to row. */
  row: Float64Array;
  badDefault: Problem | undefined;
  /** A plain number in column `at` needs only the multiplier and the divisor; -1 if there is no such short cut. */
  steps: { feed: Feed; input: number; at: number; multiplier: number; divisor: number; largest: number }[];
}

const RECIPES = new WeakMap<Feeds, Recipe>();

/**
 * A range's items as rows of numbers. An Item is two dozen heap objects, because engines box every fraction, and
 * keeping 100,000 of them alive costs several times as much as reading them: so each is made on request.
 */
export class Items {
  readonly names: (string | number)[] = [];
  /** What came with a supplied demand, by item. */
  readonly suppliedNotes: string[] = [];
  private readonly problems = new Map<number, Problem>();
  private readonly recipe: Recipe;
  private readonly row: Float64Array;
  /** The inputs that differ from item to item, and their values. */
  private readonly varying: readonly number[];
  private readonly values: Float64Array;
  private last: { index: number; item: Item | undefined } = { index: -1, item: undefined };
  private hasNumericNames: boolean | undefined;

  constructor(
    readonly feeds: Feeds,
    readonly filled: FilledRows,
    private readonly nameAt: number,
    private readonly demandOf?: DemandOf,
  ) {
    this.recipe = RECIPES.get(feeds) ?? recipeFor(feeds);
    const own = this.recipe.steps.map(({ input }) => input);
    // A supplied demand overwrites what `defaults` gave, so it needs a row of its own.
    this.row = demandOf ? this.recipe.row.slice() : this.recipe.row;
    this.varying = demandOf ? [...own, DEMAND, DEVIATION] : own;
    this.values = new Float64Array(filled.rows.length * this.varying.length);
  }

  /** Reads on, up to the item before `end`. */
  readUpTo(end: number): void {
    const { row, varying, values } = this;
    const { grid, rows } = this.filled;
    for (let index = this.names.length; index < end; index++) {
      const cells = grid[rows[index]];
      this.names.push(nameIn(this.nameAt < 0 ? null : cells[this.nameAt]) ?? this.standInName(end));
      const problem = this.readRow(index, cells);
      if (problem) this.problems.set(index, problem);
      else for (let at = 0; at < varying.length; at++) values[index * varying.length + at] = row[varying[at]];
    }
  }

  /** A new object each time. */
  itemAt(index: number): Item | Problem {
    const { row, varying, values, problems, last } = this;
    const problem = problems.size > 0 ? problems.get(index) : undefined;
    if (problem) return problem;
    for (let at = 0; at < varying.length; at++) row[varying[at]] = values[index * varying.length + at];
    last.index = index;
    return (last.item = unpackItem(row, this.feeds.demandShape));
  }

  /** The same, only to look at: a row's note is nearly always asked for right after its item. */
  peekAt(index: number): Item | Problem {
    return (this.last.index === index && this.last.item) || this.itemAt(index);
  }

  /** Among numeric codes, a bare position would pass for another item's code. */
  private standInName(end: number): string | number {
    const { filled, nameAt } = this;
    this.hasNumericNames ??=
      nameAt >= 0 && filled.rows.slice(0, end).some((row) => holdsNumber(filled.grid[row][nameAt]));
    return this.hasNumericNames ? `Unnamed item ${this.names.length + 1}` : this.names.length + 1;
  }

  private readRow(index: number, cells: readonly Cell[]): Problem | undefined {
    const { row, demandOf } = this;
    const { steps, badDefault } = this.recipe;
    let ownDemand: Problem | undefined;
    if (demandOf) row.set(this.recipe.row);
    for (const { feed, input, at, multiplier, divisor, largest } of steps) {
      const cell = at < 0 ? null : cells[at];
      const plain = typeof cell === "number" ? (cell * multiplier) / divisor : 0;
      if (plain >= SMALLEST_INPUT && plain <= largest) {
        row[input] = plain;
        continue;
      }
      const value = checked(feed, readFeed(feed, cells, this.filled.markOf));
      row[input] = isProblem(value) ? 0 : value;
      if (!isProblem(value)) continue;
      if (!demandOf || input !== DEMAND) return value;
      ownDemand = value;
    }
    const problem = badDefault ?? (demandOf && this.supplyDemand(index, demandOf, ownDemand));
    const isSound = !demandOf && row[UNIT_COST] > 0 && row[CARRYING_RATE] + row[HOLDING_COST] > 0;
    return problem || isSound ? problem : checkUnpricedItem(unpackItem(row, this.feeds.demandShape));
  }

  private supplyDemand(index: number, demandOf: DemandOf, ownDemand: Problem | undefined): Problem | undefined {
    const { period, demandShape } = this.feeds;
    const supplied = demandOf(this.names[index], unpackItem(this.row, demandShape), period);
    if (!supplied || isProblem(supplied)) return supplied ?? ownDemand;
    const { demand, deviation, note } = supplied;
    this.row[DEMAND] = demand / PERIODS_PER_YEAR[period];
    if (deviation !== undefined) this.row[DEVIATION] = deviation / Math.sqrt(PERIODS_PER_YEAR[period]);
    if (note) this.suppliedNotes[index] = note;
    return undefined;
  }
}

function recipeFor(feeds: Feeds): Recipe {
  const inputs = feeds.all.slice(0, INPUTS.length);
  const [bad] = inputs
    .flatMap((feed) => (feed.from === "defaults" ? [checked(feed, feed.fallback)] : []))
    .filter(isProblem);
  const recipe: Recipe = {
    row: Float64Array.from(inputs, ({ from, fallback }) => (from === "inputs" || isProblem(fallback) ? 0 : fallback)),
    badDefault: bad && invalid(`In defaults, ${bad.message}`),
    steps: inputs.flatMap((feed, input) => {
      if (feed.from !== "inputs") return [];
      const [{ at, multiplier, divisor, needsUnit }, ...more] = feed.conversions;
      const largest = largestAllowed(INPUTS[input]);
      return [{ feed, input, at: needsUnit || more.length > 0 ? -1 : at, multiplier, divisor, largest }];
    }),
  };
  RECIPES.set(feeds, recipe);
  return recipe;
}

/** What `checkUnpricedItem` checks, but quoting the user's label. */
function checked({ figure, from, conversions, fallback }: Feed, value: number | Problem): number | Problem {
  const { key } = figure;
  if (isProblem(value) || (value === 0 && (key === "price" || key === "unit_cost"))) return value;
  const problem = checkInput(figure as InputSpec, value);
  if (!problem) return value;
  const [{ name, description, multiplier, divisor }] = conversions;
  const converted = multiplier !== divisor && value !== 0 ? `, after converting ${description},` : "";
  const hint =
    from === "inputs" && fallback !== 0 && value === 0 ? " A default does not fill the blanks of a column." : "";
  return invalid(`${conversions.length > 1 ? key : name}${converted}${problem.message.slice(key.length)}${hint}`);
}

function nameIn(cell: Cell | undefined): string | number | undefined {
  if (typeof cell === "string") return cell.trim() || undefined;
  return typeof cell === "number" && !isBlank(cell) ? cell : undefined;
}
