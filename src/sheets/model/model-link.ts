import type { Cell, Grid, ResultCell, ResultGrid } from "../../cells/cell";
import { callFunction } from "../../functions/catalogue";
import { headerOf } from "../../functions/tables/columns";
import { CORE_INPUTS, INPUT, type InputKey, type InputSpec, type Measure, unitOf } from "../../model/inputs";
import { PERIODS, PERIODS_PER_YEAR } from "../../model/period";
import { type Objective, OBJECTIVES } from "../../model/policy";
import { isProblem } from "../../model/problem";
import { joined, type Linked, phrase, when, type Words } from "../drawing/linked";
import { OrderRefused } from "../order/check-order";
import type { PlanCell } from "../plan";
import type { Scenario, SheetMode } from "../order/sheet-order";
import { decimalsFor, INDENT } from "../drawing/theme";
import { cellLabel, daysIn, hasUncertainty, holdsShape, onSheet, withUnit } from "./held-inputs";
import { modelName, type NamePart } from "./model-names";

/** Where a workbook keeps a Model sheet. */
export interface ModelPlace {
  sheet: string;
  /** What ends each of its defined names. */
  suffix: string;
  /** Format 1 holds times in periods, and format 2 in days. */
  format: number;
  /** The inputs that it has a cell for. */
  inputs: readonly InputKey[];
}

export const DAYS_LABEL = "Days in a period";

const MOST_DECIMALS = 20;

/** How any sheet refers to a Model sheet: by its defined names, or in values mode by copying what they hold. */
export class ModelLink {
  constructor(
    readonly scenario: Scenario,
    readonly mode: SheetMode,
    readonly place: ModelPlace,
    /** Decides how numbers are spelt in sentences that are not formulas. */
    private readonly locale: string,
  ) {}

  name(part: NamePart): string {
    return modelName(part, this.place.suffix);
  }

  get specs(): InputSpec[] {
    return this.place.inputs.map((key) => INPUT[key]);
  }

  holds(key: InputKey): boolean {
    return this.place.inputs.includes(key);
  }

  get uncertain(): boolean {
    return hasUncertainty(this.scenario.item);
  }

  /** The policies that the item has. */
  get objectives(): readonly Objective[] {
    return OBJECTIVES.filter((objective) => objective !== "npv" || !this.uncertain);
  }

  /** A time is in days, whatever the format. An input with no cell is 0. */
  input(key: InputKey): Linked<number> {
    const spec = INPUT[key];
    const value = onSheet(spec, this.scenario.item[spec.field], this.scenario.period);
    if (!this.holds(key)) return { formula: "0", value };
    const inPeriods = spec.measure === "time" && this.place.format === 1;
    return { formula: inPeriods ? `(${this.name(key)}*${this.days.formula})` : this.name(key), value };
  }

  /** The labels and values of the input range. A time's label says days, and no other label asks for a conversion. */
  get inputs(): [label: string, value: string | number | null][] {
    const { name, period, item } = this.scenario;
    const rows = this.specs.map((spec): [string, number | null] => {
      const optional = spec.group === "limits" || spec.group === "npv" || !CORE_INPUTS.includes(spec);
      return [cellLabel(spec), this.input(spec.key).value || (optional ? null : 0)];
    });
    const shape: [string, string][] = holdsShape(item) ? [["Demand shape", item.demandShape]] : [];
    return [["Item", name === "" ? null : name], ["Period", period], ...rows, ...shape];
  }

  /** The days in a period. Format 1 has no name for them. */
  get days(): Linked<number> {
    return this.place.format === 1 ? this.daysOfPeriod : { ...this.daysOfPeriod, formula: this.name("period_days") };
  }

  get daysOfPeriod(): Linked<number> {
    const perYear = PERIODS.reduceRight(
      (otherwise, name) => `IF(${this.period.formula}="${name}",${PERIODS_PER_YEAR[name]},${otherwise})`,
      "NA()",
    );
    return { formula: `(${PERIODS_PER_YEAR.day}/${perYear})`, value: daysIn(this.scenario.period) };
  }

  /** A blank period is a year, as it is for the ROI.* functions. */
  get period(): Linked<string> {
    const cell = this.name("period");
    return { formula: `IF(${cell}="","year",${cell})`, value: this.scenario.period };
  }

  /** A chart's titles cannot follow a cell, so they name the period only where it cannot change. */
  get chartPeriod(): string {
    return this.mode === "values" ? this.scenario.period : "period";
  }

  /** A unit for the cell after a number. */
  unitCell(unit: string): PlanCell {
    return unit === "" ? null : this.cell(this.inPeriod(INDENT + unitOf({ unit }, this.scenario.period)));
  }

  /** "Demand (units per year)", following the period. */
  labelWithUnit(spec: InputSpec): Words {
    return spec.measure === "time" ? withUnit(spec, spec.label) : this.inPeriod(headerOf(spec, this.scenario.period));
  }

  /** Text that names today's period, made to follow the period. */
  inPeriod(text: string): Words {
    const [first, ...rest] = text.split(this.scenario.period);
    return rest.length === 0 ? text : joined([first, ...rest.flatMap((piece) => [this.period, piece])]);
  }

  /** A sheet's title, after the item's name if it has one. */
  title(title: string): PlanCell {
    const item = { formula: this.name("item"), value: this.scenario.name };
    return this.cell(
      when({ formula: `${item.formula}=""`, value: item.value === "" }, title, phrase`${item}: ${title}`),
    );
  }

  /** A figure inside a sentence. FIXED follows the reader's regional settings, which a TEXT pattern would not. */
  figure({ formula, value }: Linked<ResultCell>, measure: Measure, typical?: number): Linked<string> {
    const number = typeof value === "number" ? value : 0;
    const [scale, sign] = measure === "percent" ? [100, "%"] : [1, ""];
    const digits = measure === "percent" ? 2 : Math.min(decimalsFor(measure, typical ?? number), MOST_DECIMALS);
    const text = (number * scale).toLocaleString(this.locale, {
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    });
    return joined([{ formula: `FIXED(${scale === 1 ? formula : `100*(${formula})`},${digits})`, value: text }, sign]);
  }

  /** A typed percentage inside a sentence, without padding zeros. */
  percent({ formula, value }: Linked<number>): Linked<string> {
    const text = (100 * value).toLocaleString(this.locale, { maximumFractionDigits: 4, useGrouping: false });
    return joined([{ formula: `ROUND(100*${formula},4)`, value: text }, "%"]);
  }

  cell(content: string | Linked<ResultCell>): PlanCell {
    if (typeof content === "string") return content === "" ? null : content;
    if (this.mode !== "values") return { formula: `=${content.formula}` };
    return content.value === "" ? null : content.value;
  }

  /** A call of a table function on the input range. Its arguments are text or linked to cells. */
  call(id: string, ...args: (string | Linked<Cell | Grid>)[]): Linked<ResultGrid> {
    const given = args.map((arg) => (typeof arg === "string" ? joined([arg]) : arg));
    const value = callFunction(id, [this.inputs, ...given.map((arg) => arg.value)]);
    if (isProblem(value)) throw new OrderRefused(value.message);
    return { formula: `ROI.${id}(${[this.name("inputs"), ...given.map((arg) => arg.formula)].join(",")})`, value };
  }

  /** What writes a call's table: one formula that spills, or its values. */
  spill({ formula, value }: Linked<ResultGrid>): PlanCell[][] {
    if (this.mode !== "live") return value.map((row) => row.map((cell) => (cell === "" ? null : cell)));
    return [[{ formula: `=${formula}`, spill: { rows: value.length, columns: value[0].length } }]];
  }
}
