import { allowedRange } from "../../model/check";
import { EXAMPLE_ITEM } from "../../model/examples";
import { INPUT, type InputSpec } from "../../model/inputs";
import { lotSizeOf } from "../../model/lots";
import { profitOf, roiOf } from "../../model/outcome";
import { elementWise, type Figure, LEADING_INPUTS } from "../element-wise";
import type { FunctionSpec, ParameterSpec } from "../function-spec";
import { OBJECTIVE } from "../parameters";

/** Excel hands over 22% as 0.22, so only words can keep a rate out of this argument. */
const NOT_A_RATE = " Not a percentage: 22% here means 0.22 in money. Put a rate in carrying_rate, and 0 here.";

function parameterOf(spec: InputSpec): ParameterSpec {
  const allowed = allowedRange(spec).replace(/^./, (letter) => letter.toUpperCase());
  return {
    name: spec.key,
    description: `${spec.hint} ${allowed} (${spec.unit}).${spec.key === "holding_cost" ? NOT_A_RATE : ""}`,
    optional: spec.group !== "basics" && spec.group !== "holding",
    takesRawCells: true,
  };
}

const PARAMETERS = [...LEADING_INPUTS.map(parameterOf), OBJECTIVE, parameterOf(INPUT.discount_rate)];

const EXAMPLE_ARGUMENTS = LEADING_INPUTS.map(({ field }) => EXAMPLE_ITEM[field]).slice(0, 9);

const SHARED_DETAILS = [
  "Use one period, such as a year, for every input; times come back in that period. With the first six arguments alone the policy is the classic economic order quantity.",
  "holding_cost is money and carrying_rate is a share of the unit cost. If holding costs you 22% a year, give 0 and then 22%. A formula cannot see the % sign, so the other order would be taken as 0.22 per unit.",
  "It takes demand as steady, with no limits. For those, or for a range with labels, use ROI.POLICY.",
  "Any argument may be a range, and the results spill. A row against a column gives a two-way table. A bad input spoils only its own result.",
];

export const CELL_FUNCTIONS: readonly FunctionSpec[] = [
  {
    id: "OPTIMAL_T",
    ...cellFunction((_, { t }) => t),
    description: "How long each delivery should last: the time in stock (T) of the best policy.",
    details: ["For yearly inputs, multiply by 365 to get days.", ...SHARED_DETAILS],
    example: {
      caption: "The years for which each delivery lasts, for the paper's example item.",
      args: EXAMPLE_ARGUMENTS,
    },
  },
  {
    id: "PSI",
    ...cellFunction((_, { psi }) => psi),
    description: "How long to stay out of stock before each delivery (Ψ) under the best policy.",
    details: [
      "0 means never run out. #N/A means that a longer stock-out is always better, which happens when waiting has no cost per period.",
      ...SHARED_DETAILS,
    ],
    example: {
      caption: "The years out of stock in each cycle, for the paper's example item.",
      args: EXAMPLE_ARGUMENTS,
    },
  },
  {
    id: "VALUE",
    ...cellFunction(roiOf),
    description: "The return on inventory investment of the best policy: profit over all costs, as a fraction.",
    details: [
      "0.715 means 71.5 of profit for every 100 spent on goods, ordering, holding and shortages. It is not annualised, and it is not GMROI. When ROI.REGIME says unbounded, it is a limit that no real policy reaches.",
      ...SHARED_DETAILS,
    ],
    example: { caption: "The best ROI of the paper's example item.", args: EXAMPLE_ARGUMENTS },
  },
  {
    id: "PROFIT",
    ...cellFunction(profitOf),
    description: "The profit per period of the best policy.",
    details: [
      'By default this is the profit of the policy with the best ROI. Set objective to "profit" for the most profit that any policy earns.',
      ...SHARED_DETAILS,
    ],
    example: { caption: "The yearly profit of the ROI policy, for the paper's example item.", args: EXAMPLE_ARGUMENTS },
  },
  {
    id: "LOT_SIZE",
    ...cellFunction(lotSizeOf),
    description: "How many units to order each time (Q) under the best policy.",
    details: [
      "The order covers the customers who are waiting as well as the shelf. For whole units, packs or a minimum order, use ROI.POLICY, which re-optimises; rounding this figure does not.",
      ...SHARED_DETAILS,
    ],
    example: { caption: "The order quantity for the paper's example item.", args: EXAMPLE_ARGUMENTS },
  },
  {
    id: "CYCLE",
    ...cellFunction((_, { t, psi }) => t + psi),
    description: "How often to order: the time between orders (T + Ψ) under the best policy.",
    details: ["1 divided by this is the number of orders per period.", ...SHARED_DETAILS],
    example: { caption: "The years between orders, for the paper's example item.", args: EXAMPLE_ARGUMENTS },
  },
  {
    id: "REGIME",
    ...cellFunction((_, { regime }) => regime),
    description: 'The kind of best policy: "no shortage", "planned shortage", "indifferent" or "unbounded".',
    details: [
      '"indifferent" means that a stock-out of any length leaves the objective as it is, so none is planned. For ROI, a stock-out would still lower the profit. "unbounded" means that a longer stock-out is always better, which usually points to a missing backorder_time_cost.',
      ...SHARED_DETAILS,
    ],
    example: { caption: "Whether the paper's example item should plan to run out.", args: EXAMPLE_ARGUMENTS },
  },
];

function cellFunction(figure: Figure): Pick<FunctionSpec, "group" | "parameters" | "run"> {
  return { group: "Cell functions", parameters: PARAMETERS, run: (args) => elementWise(args, figure) };
}
