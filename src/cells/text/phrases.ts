import type { FigureKey } from "../reading";

/** The ways to say one thing in standard English words. */
export interface Wording {
  /**
   * Phrases, with commas between. Each is a set of words in any order, with "|" between alternatives. "/unit" is
   * "per unit", "@" any "per period", "~" any mention of time and "^" a duration. A label must hold one whole phrase.
   */
  says: string;
  /** Looser phrases. A column under one of them is a second choice: it gives way to a plainer label. */
  hints?: string;
  /** The other words that the label may hold. One word that is in no list makes it a different column. */
  extras: string;
  /** Textbook symbols. They may accompany a phrase, but books differ too much for one to stand alone. */
  letters?: string;
}

const PER_UNIT = "unit /unit";
const HOLDING = "holding cost stock";

/** A figure that has no entry here is known by the words of its key and of its label. */
export const WORDINGS: Readonly<Partial<Record<FigureKey, Wording>>> = {
  demand: {
    says: "demand, sale|sold|forecast qty|unit, qty @",
    hints: "sold|consumed|outgoing, velocity qty|unit",
    extras: "qty unit rate total forecast customer sale sold number",
    letters: "d",
  },
  order_cost: {
    says: "order|/order|setup|replenishment|po cost|fee",
    extras: "order /order /lot setup fixed purchase replenishment placing placement place processing an one",
    letters: "s a o co",
  },
  unit_cost: {
    says: "cost, cogs, cost goods, purchase|cost|supplier|paid price",
    extras: `${PER_UNIT} purchase supplier cost cogs landed standard variable wholesale sold net exvat`,
    letters: "v p",
  },
  price: {
    says: "price, rrp|msrp|asp|srp, revenue unit|/unit, retail unit|/unit",
    extras: `${PER_UNIT} price sale retail list standard net exvat our`,
    letters: "p",
  },
  holding_cost: { says: "holding cost|fee", extras: `${PER_UNIT} ${HOLDING} fixed`, letters: "h ch" },
  carrying_rate: {
    says: "holding rate|percent|fraction|ofcost, interest rate|percent, cost capital, wacc",
    extras: `${PER_UNIT} ${HOLDING} rate fraction ofcost charge capital opportunity as a`,
    letters: "h r",
  },
  backorder_fraction: {
    says: "backorder fraction|rate|percent, wait fraction|percent",
    extras: "fraction rate demand shortage a who that will willing customer",
    letters: "b beta",
  },
  backorder_fixed_cost: { says: "backorder fixed|omega0 cost|penalty", extras: `${PER_UNIT} cost per` },
  backorder_time_cost: {
    says: "backorder time|variable|omega cost|penalty, backorder|wait cost|penalty unit|/unit @",
    extras: `${PER_UNIT} cost dependent shortage per`,
    letters: "b p",
  },
  lost_sale_fixed_cost: {
    says: "lost sale cost|penalty, goodwill cost",
    extras: `${PER_UNIT} cost fixed goodwill lost loss sale per`,
  },
  lost_sale_time_cost: {
    says: "lost sale time|variable|eta cost|penalty, lost sale cost|penalty unit|/unit @, goodwill cost unit|/unit @",
    extras: `${PER_UNIT} cost goodwill dependent lost per`,
  },
  discount_rate: { says: "discount rate", extras: "npv continuous" },
  min_order: {
    says: "moq, min order|/order|lot|batch, min purchase qty",
    hints: "min size",
    extras: "qty unit size min order supplier purchase from",
    letters: "q",
  },
  max_order: {
    says: "max order|/order|lot|batch, max purchase qty",
    hints: "max size",
    extras: "qty unit size supplier purchase",
    letters: "q",
  },
  pack_size: {
    says: "case pack, pack|case size|count, pack|case|carton|box qty|multiple, qty|unit /pack|/case|/carton|/box, order|lot multiple",
    hints: "pack, multiple",
    extras: "qty unit size order supplier standard /pack /case",
  },
  max_stockout: {
    says: "max shortage|wait, max backorder time",
    extras: "time length customer allowed wait",
    letters: "psi",
  },
  min_fill_rate: { says: "min|target|required fill rate", extras: "min target required demand" },
  lead_time: {
    says: "lead time, lt, lead ~, delivery|replenishment ^, delivery|replenishment time",
    extras: "time supplier order purchase delivery replenishment total standard",
    letters: "l",
  },

  demand_deviation: {
    says: "demand|sale|sold|qty deviation, demand standard",
    hints: "deviation @",
    extras: "standard qty unit sold sale",
    letters: "d",
  },
  lead_time_deviation: {
    says: "lead time deviation, lt deviation",
    extras: "standard deviation supplier",
    letters: "l",
  },
  review_interval: {
    says: "review interval|period|cycle|time, review ^",
    extras: "stock order length",
    letters: "r t",
  },
  min_service_level: { says: "service level, csl", extras: "min target required desired cycle" },
  max_cover: { says: "max cover, shelf life, max supply ^", extras: "max stock time" },

  on_hand: {
    says: "hand, soh|qoh",
    hints: "stock, available|unrestricted, actual|balance qty, counted, physical|stock count",
    extras: "on stock qty unit level available actual physical closing balance total warehouse",
  },
  on_order: {
    says: "on order|po",
    hints: "incoming|inbound|transit, open order|po qty, ordered so far",
    extras: "qty unit stock purchase total",
  },
  current_order: {
    says: "order qty|size, lot size, roq",
    extras: "qty unit fixed standard",
    letters: "q",
  },
  current_reorder_point: {
    says: "order point|level|threshold|trigger, rop",
    hints: "min stock|level",
    extras: "qty unit stock level rop",
    letters: "r s",
  },
  current_safety_stock: { says: "safety|buffer stock", extras: "qty unit level ss" },
};

/** Phrases that could be either of several figures, or none of them. */
export const VAGUE_WORDINGS: readonly (Wording & { keys: FigureKey[] })[] = [
  {
    keys: ["backorder_fixed_cost", "backorder_time_cost"],
    says: "backorder|wait cost|penalty",
    extras: `${PER_UNIT} cost per`,
    letters: "b p",
  },
  {
    keys: ["backorder_fixed_cost", "backorder_time_cost", "lost_sale_fixed_cost"],
    says: "shortage cost|penalty",
    extras: `${PER_UNIT} cost fixed time`,
    letters: "b p",
  },
  { keys: ["holding_cost", "carrying_rate"], says: "holding charge", extras: `${PER_UNIT} stock` },
  { keys: ["min_order", "current_reorder_point"], says: "", hints: "min qty", extras: "" },
  { keys: ["pack_size", "current_order"], says: "", hints: "batch size", extras: "" },
  { keys: ["price", "demand"], says: "", hints: "sale rate", extras: "" },
  { keys: ["demand_deviation", "lead_time_deviation"], says: "", hints: "deviation", extras: "standard" },
  { keys: ["demand_deviation"], says: "", hints: "demand variability|variation|volatility", extras: "" },
  { keys: ["on_order"], says: "", hints: "inflow", extras: "qty" },
  { keys: ["on_order", "current_order"], says: "", hints: "order booked", extras: "qty" },
];

/** The labels that name no figure, but matter to the reading. */
export const OTHER_WORDINGS = {
  period: { says: "period, time unit|basis|base", extras: "time unit basis base planning" },
  shape: { says: "demand shape", extras: "" },
  supplier: { says: "supplier", hints: "supplier id|code|number", extras: "name preferred primary main" },
  workingDays: { says: "working|work|business|operating|trading ^", extras: "number" },
  maxLevel: { says: "max qty", extras: "" },
  owed: { says: "backorder|reserved|allocated|committed", extras: "on qty unit stock customer" },
  netStock: { says: "available|free", extras: "on hand qty unit stock" },
  unusedLimit: {
    says: "min|max order|purchase value|amount|spend, moq value|amount, holding|warehouse|shelf capacity",
    extras: "qty unit supplier max",
  },
  date: {
    says: "date|datetime|timestamp",
    hints: "ship|shipped|shipping|delivery|created|due date, created at, ~, period",
    extras: "time invoice order sale transaction posting document billing start starting end ending on",
  },
  quantity: {
    says: "qty|demand|sold|consumed|outgoing, ordered so far",
    hints: "sale|unit|count",
    extras: "qty unit sale sold order ordered shipped invoiced issued delivered billed net total number actual",
  },
  document: { says: "invoice|order|transaction|receipt|document", extras: "number id code ref sale" },
} as const satisfies Record<string, Wording>;
