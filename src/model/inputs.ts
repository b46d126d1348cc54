import type { Period } from "./period";

/** Every input, under its field of an item. The types of an item and of a key follow from the entries. */
export type InputFields = typeof CORE & typeof OPT_IN;
export type NumberField = keyof InputFields;
export type OptInField = keyof typeof OPT_IN;
export type InputKey = InputFields[NumberField]["key"];

/** What a number measures, which decides how it is formatted. */
export type Measure = "units" | "money" | "percent" | "time";

interface Entry {
  key: string;
  /** The paper's symbol, or "" where it has none. */
  symbol: string;
  label: string;
  /** Holds the word "period" where the period matters: see `unitOf`. */
  unit: string;
  hint: string;
  measure: Measure;
  /** A "rate" runs from 0 to MAX_RATE, a "fraction" from 0 to 1, and a "chance" from 0 to just under 1. */
  allowed: "positive" | "non-negative" | "rate" | "fraction" | "chance";
  /** The power of time in the unit: -1 for something per period, -0.5 for its deviation, 1 for a duration. */
  timePower: -1 | -0.5 | 0 | 1;
  group: "basics" | "holding" | "shortage" | "npv" | "limits" | "uncertainty";
}

export interface InputSpec extends Entry {
  key: InputKey;
  field: NumberField;
}

/** A higher rate is far more likely to be percent points typed as a fraction than to be meant. */
export const MAX_RATE = 3;

/** The paper's inputs, in the order of the cell functions' arguments, and then the limits. */
const CORE = {
  /** λ, units per period. */
  demand: {
    key: "demand",
    symbol: "λ",
    label: "Demand",
    unit: "units per period",
    hint: "How many units customers ask for.",
    measure: "units",
    allowed: "positive",
    timePower: -1,
    group: "basics",
  },
  /** K, money per order. */
  orderCost: {
    key: "order_cost",
    symbol: "K",
    label: "Order cost",
    unit: "per order",
    hint: "What one order costs whatever its size: freight, handling, paperwork.",
    measure: "money",
    allowed: "positive",
    timePower: 0,
    group: "basics",
  },
  /** c, money per unit bought; 0 when it is not known. */
  unitCost: {
    key: "unit_cost",
    symbol: "c",
    label: "Unit cost",
    unit: "per unit",
    hint: "What you pay the supplier for one unit.",
    measure: "money",
    allowed: "positive",
    timePower: 0,
    group: "basics",
  },
  /** s, money per unit sold; 0 when it is not known. */
  price: {
    key: "price",
    symbol: "s",
    label: "Price",
    unit: "per unit",
    hint: "What a customer pays you for one unit.",
    measure: "money",
    allowed: "positive",
    timePower: 0,
    group: "basics",
  },
  /** h0, money per unit in stock per period. */
  holdingCost: {
    key: "holding_cost",
    symbol: "h0",
    label: "Holding cost",
    unit: "per unit per period",
    hint: "Money spent on storing one unit, apart from the capital tied up in it.",
    measure: "money",
    allowed: "non-negative",
    timePower: -1,
    group: "holding",
  },
  /** i, share of the unit cost per period. */
  carryingRate: {
    key: "carrying_rate",
    symbol: "i",
    label: "Carrying rate",
    unit: "of unit cost per period",
    hint: "The cost of capital tied up in stock, over the same period as demand.",
    measure: "percent",
    allowed: "rate",
    timePower: -1,
    group: "holding",
  },
  /** ρ, share of demand that waits during a stock-out. */
  backorderFraction: {
    key: "backorder_fraction",
    symbol: "ρ",
    label: "Backorder fraction",
    unit: "of demand in a stock-out",
    hint: "The share of customers who wait for the next delivery. The rest leave.",
    measure: "percent",
    allowed: "fraction",
    timePower: 0,
    group: "shortage",
  },
  /** ω0, money per unit backordered. */
  backorderFixedCost: {
    key: "backorder_fixed_cost",
    symbol: "ω0",
    label: "Backorder fixed cost",
    unit: "per unit",
    hint: "What each unit delivered late costs you, however short the wait.",
    measure: "money",
    allowed: "non-negative",
    timePower: 0,
    group: "shortage",
  },
  /** ω, money per unit backordered per period. */
  backorderTimeCost: {
    key: "backorder_time_cost",
    symbol: "ω",
    label: "Backorder time cost",
    unit: "per unit per period",
    hint: "What it costs to keep a customer waiting for one unit.",
    measure: "money",
    allowed: "non-negative",
    timePower: -1,
    group: "shortage",
  },
  /** η0, money per sale lost, on top of the lost margin. */
  lostSaleFixedCost: {
    key: "lost_sale_fixed_cost",
    symbol: "η0",
    label: "Lost sale fixed cost",
    unit: "per unit",
    hint: "Goodwill lost with each sale. Leave out the lost margin: it is already counted.",
    measure: "money",
    allowed: "non-negative",
    timePower: 0,
    group: "shortage",
  },
  /** η, money per sale lost per period until the next delivery. */
  lostSaleTimeCost: {
    key: "lost_sale_time_cost",
    symbol: "η",
    label: "Lost sale time cost",
    unit: "per unit per period",
    hint: "Goodwill lost with each sale for as long as the shelf stays empty.",
    measure: "money",
    allowed: "non-negative",
    timePower: -1,
    group: "shortage",
  },
  /** r, per period, for NPV only; 0 means the carrying rate. */
  discountRate: {
    key: "discount_rate",
    symbol: "r",
    label: "Discount rate",
    unit: "per period",
    hint: "Used for NPV only. Blank or 0 means the carrying rate.",
    measure: "percent",
    allowed: "rate",
    timePower: -1,
    group: "npv",
  },
  /** Least Q, units. */
  minOrder: {
    key: "min_order",
    symbol: "",
    label: "Minimum order",
    unit: "units",
    hint: "The smallest order the supplier accepts. Blank or 0 means no limit.",
    measure: "units",
    allowed: "non-negative",
    timePower: 0,
    group: "limits",
  },
  /** Greatest Q, units. */
  maxOrder: {
    key: "max_order",
    symbol: "",
    label: "Maximum order",
    unit: "units",
    hint: "The largest order you can take. Blank or 0 means no limit.",
    measure: "units",
    allowed: "non-negative",
    timePower: 0,
    group: "limits",
  },
  /** Q is a whole number of packs of this many units. */
  packSize: {
    key: "pack_size",
    symbol: "",
    label: "Pack size",
    unit: "units",
    hint: "Orders come in whole packs; 1 gives whole units. Blank or 0 means any quantity.",
    measure: "units",
    allowed: "non-negative",
    timePower: 0,
    group: "limits",
  },
  /** Greatest Ψ, periods. */
  maxStockout: {
    key: "max_stockout",
    symbol: "",
    label: "Maximum stock-out",
    unit: "periods",
    hint: "The longest a customer may wait. Blank or 0 means no limit.",
    measure: "time",
    allowed: "non-negative",
    timePower: 1,
    group: "limits",
  },
  /** Least T/(T+Ψ). */
  minFillRate: {
    key: "min_fill_rate",
    symbol: "",
    label: "Minimum fill rate",
    unit: "of demand",
    hint: "The least share of demand served from the shelf; 100% forbids stock-outs.",
    measure: "percent",
    allowed: "fraction",
    timePower: 0,
    group: "limits",
  },
  /** Periods from placing an order to receiving it. */
  leadTime: {
    key: "lead_time",
    symbol: "",
    label: "Lead time",
    unit: "periods",
    hint: "The time from placing an order to receiving it. It sets the reorder point.",
    measure: "time",
    allowed: "non-negative",
    timePower: 1,
    group: "limits",
  },
} as const satisfies Record<string, Entry>;

/** A range gives these only under their keys or through a mapping, so that a column once ignored changes no figure unasked. */
const OPT_IN = {
  /** σ, the standard deviation of one period's demand. */
  demandDeviation: {
    key: "demand_deviation",
    symbol: "σ",
    label: "Demand deviation",
    unit: "units per period",
    hint: "How much demand varies: the standard deviation of one period's demand. Blank or 0 means steady.",
    measure: "units",
    allowed: "non-negative",
    timePower: -0.5,
    group: "uncertainty",
  },
  /** σL, periods. */
  leadTimeDeviation: {
    key: "lead_time_deviation",
    symbol: "σL",
    label: "Lead time deviation",
    unit: "periods",
    hint: "How much the lead time varies: its standard deviation.",
    measure: "time",
    allowed: "non-negative",
    timePower: 1,
    group: "uncertainty",
  },
  /** τ, periods between looks at the stock; 0 is continuous. */
  reviewInterval: {
    key: "review_interval",
    symbol: "τ",
    label: "Review interval",
    unit: "periods",
    hint: "The time between looks at the stock. Blank or 0 means that it is watched all the time.",
    measure: "time",
    allowed: "non-negative",
    timePower: 1,
    group: "uncertainty",
  },
  /** Least share of cycles without a stock-out. */
  minServiceLevel: {
    key: "min_service_level",
    symbol: "",
    label: "Minimum service level",
    unit: "of cycles",
    hint: "The least share of deliveries that arrive before the shelf is empty. It must be below 100%.",
    measure: "percent",
    allowed: "chance",
    timePower: 0,
    group: "uncertainty",
  },
  /** Greatest peak stock, in periods of demand. */
  maxCover: {
    key: "max_cover",
    symbol: "",
    label: "Maximum cover",
    unit: "periods",
    hint: "The longest that the stock may last after a delivery, such as a shelf life. Blank or 0 means no limit.",
    measure: "time",
    allowed: "non-negative",
    timePower: 1,
    group: "limits",
  },
} as const satisfies Record<string, Entry>;

function specsOf(entries: Record<string, Entry>): readonly InputSpec[] {
  return Object.entries(entries).map(([field, entry]) => ({ field, ...entry }) as InputSpec);
}

export const CORE_INPUTS = specsOf(CORE);
export const OPT_IN_INPUTS = specsOf(OPT_IN);
export const INPUTS: readonly InputSpec[] = [...CORE_INPUTS, ...OPT_IN_INPUTS];

export const INPUT = Object.fromEntries(INPUTS.map((input) => [input.key, input])) as Readonly<
  Record<InputKey, InputSpec>
>;

/** "units per period" becomes "units per year". */
export function unitOf(spec: { unit: string }, period: Period): string {
  return spec.unit.replace("period", period);
}
