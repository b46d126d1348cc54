import type { Cell, Grid, ResultCell, ResultGrid } from "../../cells/cell";
import { callFunction } from "../../functions/catalogue";
import { headerOf } from "../../functions/columns";
import { INPUT, type InputKey, type InputSpec, type Measure, unitOf } from "../../model/inputs";
import { isProblem } from "../../model/problem";
import { joined, type Linked, phrase, when, type Words } from "../linked";
import { OrderRefused } from "../check-order";
import type { PlanCell } from "../plan";
import type { Scenario, SheetMode } from "../sheet-order";
import { decimalsFor, INDENT } from "../theme";
import { inputsOf, modelName, type NamePart } from "./model-names";

/** Where a workbook keeps a Model sheet. */
export interface ModelPlace {
  sheet: string;
  /** What ends each of its defined names. */
  suffix: string;
}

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

  input(key: InputKey): Linked<number> {
    return { formula: this.name(key), value: this.scenario.item[INPUT[key].field] };
  }

  /** The labels and values of the input range. Units stay outside it, so that no label can ask for a conversion. */
  get inputs(): [label: string, value: string | number | null][] {
    const { name, period, item } = this.scenario;
    return [
      ["Item", name === "" ? null : name],
      ["Period", period],
      ...inputsOf(this.mode).map(({ label, field, group, measure }): [string, number | null] => {
        const unset = item[field] === 0 && (group === "limits" || group === "npv");
        return [measure === "time" ? `${label} (periods)` : label, unset ? null : item[field]];
      }),
    ];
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
    return this.inPeriod(headerOf(spec, this.scenario.period));
  }

  /** A header that a table function wrote for today's period, made to follow the period. */
  header(text: string): PlanCell {
    return this.cell(this.inPeriod(text));
  }

  private inPeriod(text: string): Words {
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
