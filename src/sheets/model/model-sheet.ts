import { OBJECTIVE_LABEL } from "../../analysis/outputs";
import type { Objective } from "../../model/policy";
import { area } from "../address";
import { type Linked, when, type Words } from "../drawing/linked";
import { NO_RATE, NO_UNCERTAIN_NPV } from "../order/mode-limits";
import { STALE_NOTE, STORED_NOTE, watchInputs } from "../plain/stored-values";
import type { SheetPlan } from "../plan";
import { SheetBuilder } from "../drawing/sheet-builder";
import { MODEL_SUBTITLE } from "../drawing/subtitles";
import { ROI_NOTE, STYLE } from "../drawing/theme";
import { cellLabel, holdsShape } from "./held-inputs";
import { putInputs, SHAPE_HINT } from "./inputs-block";
import type { ModelLink } from "./model-link";
import { withFigures } from "./policy-figures";
import { describeLine, noRate, resultKeys, type ResultKey } from "./result-lines";
import { putResults } from "./results-block";
import { describeDoubts, describePolicy, describeTradeOff } from "./summary";

const [INPUT_WIDTHS, POLICY_WIDTH, UNIT_WIDTH] = [[26, 15, 23, 2, 20], 48, 11];
const SUMMARY_ROW = 2;
const TABLES_ROW = 7;
const RESULTS_COLUMN = 4;
const LONGEST_SUMMARY = 260;

const POLICIES_NOTE =
  "The ROI policy earns the most on each unit of money spent, the profit policy the most money in total, and the NPV " +
  "policy the most once cash flows are discounted. All three assume steady, known demand and constant prices and costs.";
const UNCERTAIN_NOTE =
  "The ROI policy earns the most on each unit of money spent, and the profit policy the most money in total. Each " +
  "chooses the order quantity and the safety stock together, and its figures are averages over many cycles. " +
  "The demand deviation is for a whole period, and grows with the square root of time: 10 a week is 72 a year. " +
  `There is no NPV policy: ${NO_UNCERTAIN_NPV}`;
const PERIOD_NOTE =
  "Times are typed in days. Every rate is per the period chosen among the inputs: changing it relabels them and converts nothing.";
/** The results that a finance reader cannot be expected to know. */
const RESULT_MEANINGS: readonly [ResultKey, string][] = [
  ["annuity", "The steady income with the same NPV. Divide it by the discount rate for the NPV."],
  [
    "regime",
    'Whether the policy plans to run out. "Indifferent": its aim is met either way. "Unbounded": the longer the better.',
  ],
  [
    "reorder_point",
    "Order when stock falls to this, with no safety stock. Below 0, it is the units that customers are waiting for.",
  ],
  ["reorder_position", "Order when stock on hand plus on order, less backorders, falls to this."],
  ["safety_stock", "The stock expected to be left when a delivery arrives. Below 0, a shortage is planned."],
  ["service_level", "The share of deliveries that arrive before the shelf is empty."],
  ["fill_rate", "The share of demand met at once from stock."],
  ["lost_sale_cost", "The cost put on customers who leave. The sales lost with them are already left out of revenue."],
];

const UNCERTAIN_REGIME =
  'Whether the policy holds safety stock or plans to run out. "Unbounded": the longer out of stock the better.';

/** The inputs, and the item's best policies side by side. */
export function modelSheet(model: ModelLink): SheetPlan {
  const { objectives } = model;
  const widths = [...INPUT_WIDTHS, ...objectives.map(() => POLICY_WIDTH / objectives.length), UNIT_WIDTH];
  const sheet = new SheetBuilder(model.place.sheet, widths);
  sheet.title(model.title("Ordering policy"), MODEL_SUBTITLE[model.mode]);
  const inputsEnd = putInputs(sheet, model, TABLES_ROW);
  const stale = model.mode === "plain" ? watchInputs(sheet, model, TABLES_ROW) : undefined;

  const end = withFigures(sheet, model, TABLES_ROW, (figures) => {
    const { results, table } = putResults(sheet, model, area(TABLES_ROW, RESULTS_COLUMN), figures);
    const describe = (objective: Objective): Words => {
      const policy = describePolicy(model, objective, results, figures);
      return objective === "npv" ? describeNpv(model, policy, stale) : policy;
    };
    putSummary(sheet, model, widths.length, [
      ...objectives.map((objective): [string, Words] => [OBJECTIVE_LABEL[objective], describe(objective)]),
      ["The trade-off", describeTradeOff(model, results)],
    ]);
    if (model.uncertain) {
      const below = area(SUMMARY_ROW + objectives.length + 1, 0, 1, widths.length);
      sheet.paragraph(below, model.cell(describeDoubts(results, figures)), STYLE.warning, LONGEST_SUMMARY);
    }
    return table.row + table.rows;
  });

  if (stale) {
    const flag = model.cell(when(stale, "NPV figures: OUT OF DATE", STORED_NOTE));
    sheet.put(TABLES_ROW - 1, widths.length - 1, [[flag]], STYLE.warning, { align: "right", verticalAlign: "bottom" });
  }
  const rows = putNotes(sheet, model, Math.max(inputsEnd, end), widths.length);
  return sheet.finish({
    landscape: false,
    onePage: true,
    frozen: { rows: 2, columns: 0 },
    printArea: area(0, 0, rows, widths.length),
  });
}

function describeNpv(model: ModelLink, policy: Words, stale: Linked<boolean> | undefined): Words {
  const current = when(noRate(model), NO_RATE, policy);
  return stale ? when(stale, STALE_NOTE, current) : current;
}

function putSummary(sheet: SheetBuilder, model: ModelLink, columns: number, lines: readonly [string, Words][]): void {
  lines.forEach(([label, words], index) => {
    const row = SUMMARY_ROW + index;
    sheet.put(row, 0, [[label]], STYLE.band, STYLE.body);
    const cells = area(row, 1, 1, columns - 1);
    sheet.paragraph(cells, model.cell(words), {}, LONGEST_SUMMARY);
    sheet.style(cells, STYLE.body, { fill: STYLE.band.fill });
  });
}

/** Returns the next free row. */
function putNotes(sheet: SheetBuilder, model: ModelLink, top: number, columns: number): number {
  let row = top;
  sheet.heading(row++, "How to read this sheet");
  for (const note of [ROI_NOTE, model.uncertain ? UNCERTAIN_NOTE : POLICIES_NOTE, PERIOD_NOTE])
    sheet.paragraph(area(row++, 0, 1, columns), note);
  sheet.heading(row++, "What the results mean");
  const results = RESULT_MEANINGS.filter(([key]) => resultKeys(model).includes(key)).map(([key, meaning]) => [
    describeLine(key).label,
    key === "regime" && model.uncertain ? UNCERTAIN_REGIME : meaning,
  ]);
  row += sheet.put(row, 0, results, STYLE.note).rows;
  sheet.heading(row++, "What the inputs mean");
  const meanings = model.specs.map((spec) => [
    cellLabel(spec),
    spec.symbol ? `${spec.hint} (${spec.symbol})` : spec.hint,
  ]);
  if (holdsShape(model.scenario.item)) meanings.push(["Demand shape", SHAPE_HINT]);
  return row + sheet.put(row, 0, meanings, STYLE.note).rows;
}
