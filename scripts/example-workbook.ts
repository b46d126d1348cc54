import { EXAMPLE_ITEM } from "../src/model/examples";
import { planSheets } from "../src/sheets/plan-sheets";
import { writeXlsx } from "../src/xlsx/write-xlsx";
import { Calculator } from "./ironcalc";

/** Every sheet for the paper's example, in plain formulas. Their results are saved too, for viewers that do not calculate. */
export function exampleWorkbook(): Uint8Array {
  const { plans } = planSheets({
    scenario: { name: "Worked example", period: "year", item: EXAMPLE_ITEM },
    mode: "plain",
    requests: [
      { kind: "sweep", parameter: "backorder_fraction", withNpv: false },
      { kind: "sensitivity" },
      { kind: "grid", rowParameter: "price", columnParameter: "backorder_fraction", output: "roi", objective: "roi" },
      { kind: "frontier" },
    ],
  });
  const calculator = new Calculator(plans);
  return writeXlsx(plans, (sheet, row, column) => calculator.get(sheet, row, column));
}
