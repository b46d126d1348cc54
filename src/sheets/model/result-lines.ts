import { OUTPUT, type OutputKey, type OutputSpec } from "../../analysis/outputs";
import { effectiveDiscountRate } from "../../model/item";
import type { Objective } from "../../model/policy";
import { isProblem } from "../../model/problem";
import { derived, type Linked, says } from "../drawing/linked";
import type { ModelLink } from "./model-link";
import type { Figure, Figures } from "./policy-figures";

export type ResultKey = OutputKey | keyof typeof IN_DAYS;

const IN_DAYS = {
  cycle_days: { of: "cycle", label: "Days between orders" },
  psi_days: { of: "psi", label: "Days out of stock" },
} as const;
const REORDERING = ["reorder_point", "reorder_position"] as const;
const COSTS = ["purchase_cost", "ordering_cost", "stock_holding_cost", "backorder_cost", "lost_sale_cost"] as const;
const MAY_BE_INFINITE: readonly OutputKey[] = [
  "psi",
  "cycle",
  "lot_size",
  "max_backorder",
  "annuity",
  "safety_stock",
  ...REORDERING,
];

const STEADY_ONLY: readonly ResultKey[] = ["annuity", "reorder_point"];
const UNCERTAIN_ONLY: readonly ResultKey[] = ["safety_stock", "service_level"];

interface Section {
  title: string;
  keys: readonly ResultKey[];
}

const SECTIONS: readonly Section[] = [
  { title: "Return", keys: ["roi", "profit", "annuity"] },
  { title: "Ordering", keys: ["regime", "lot_size", "cycle_days", ...REORDERING, "limited_by"] },
  {
    title: "Stock and service",
    keys: [
      "safety_stock",
      "t",
      "psi",
      "psi_days",
      "fill_rate",
      "service_level",
      "max_stock",
      "max_backorder",
      "average_stock_value",
    ],
  },
  { title: "Revenue and costs", keys: ["revenue", ...COSTS, "spend"] },
];

/** The lines of the Model sheet's results. */
export function sectionsOf(model: ModelLink): Section[] {
  const others = model.uncertain ? STEADY_ONLY : UNCERTAIN_ONLY;
  return SECTIONS.map(({ title, keys }) => ({ title, keys: keys.filter((key) => !others.includes(key)) }));
}

export function resultKeys(model: ModelLink): ResultKey[] {
  return sectionsOf(model).flatMap(({ keys }) => keys);
}

/** The figures that the lines are made from. */
export function outputKeys(model: ModelLink): OutputKey[] {
  return [
    ...new Set(resultKeys(model).map((key) => (key === "cycle_days" || key === "psi_days" ? IN_DAYS[key].of : key))),
  ];
}

export function describeLine(key: ResultKey): Pick<OutputSpec, "label" | "unit" | "measure"> {
  if (key === "cycle_days" || key === "psi_days") return { label: IN_DAYS[key].label, unit: "days", measure: "units" };
  return { ...OUTPUT[key], label: key === "spend" ? "Spend (all costs)" : OUTPUT[key].label };
}

/** What a line shows for a policy. */
export function lineFigure(model: ModelLink, figures: Figures, objective: Objective, key: ResultKey): Figure {
  if (key !== "cycle_days" && key !== "psi_days") return inWords(model, figures, objective, key);
  const time = inWords(model, figures, objective, IN_DAYS[key].of);
  const product = derived(
    [time, model.days],
    (periods, each) => `IF(ISNUMBER(${periods}),${periods}*${each},${periods})`,
    (periods, each) => periods * each,
  );
  return { ...product, stored: time.stored };
}

/** Words stand where there is rightly no figure. A bad input stays an error. */
function inWords(model: ModelLink, figures: Figures, objective: Objective, key: OutputKey): Figure {
  let figure = figures(objective, key);
  if (MAY_BE_INFINITE.includes(key)) {
    const unbounded = says(figures(objective, "regime"), "unbounded");
    figure = instead(figure, "unbounded", {
      formula: `AND(ISNA(${figure.formula}),${unbounded.formula})`,
      value: isProblem(figure.value) && unbounded.value,
    });
  }
  if (key === "limited_by") {
    const value = typeof figure.value === "string" ? figure.value.replaceAll("_", " ") : figure.value;
    figure = instead(
      { ...figure, formula: `SUBSTITUTE(${figure.formula},"_"," ")`, value },
      "nothing",
      says(figure, ""),
    );
  }
  return objective === "npv" || key === "annuity" ? instead(figure, "no rate", noRate(model)) : figure;
}

function instead(figure: Figure, words: string, test: Linked<boolean>): Figure {
  return {
    ...figure,
    formula: `IF(${test.formula},"${words}",${figure.formula})`,
    value: test.value ? words : figure.value,
  };
}

export function noRate(model: ModelLink): Linked<boolean> {
  return {
    formula: `IFERROR(${model.name("discount_rate")}+${model.name("carrying_rate")}=0,FALSE)`,
    value: effectiveDiscountRate(model.scenario.item) === 0,
  };
}
