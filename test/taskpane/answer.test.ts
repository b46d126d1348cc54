import fc from "fast-check";
import { EXAMPLE_ITEM } from "../../src/model/examples";
import { INPUTS } from "../../src/model/inputs";
import { type Item, makeItem } from "../../src/model/item";
import { type Period, PERIODS } from "../../src/model/period";
import { invalid } from "../../src/model/problem";
import { NOTHING_KNOWN, type Today } from "../../src/model/today";
import { type Answer, answerFor, isConflict } from "../../src/taskpane/item/answer/answer";
import { PRESETS } from "../../src/taskpane/item/form/presets";
import { LocaleNumbers } from "../../src/taskpane/shared/locale-numbers";
import { AnswerWords } from "../../src/taskpane/item/answer/answer-words";
import type { Goal } from "../../src/taskpane/item/answer/goal";
import { DETAIL_COLUMNS, MAIN_COLUMNS } from "../../src/taskpane/item/answer/policy-columns";
import { bandsOf, spanOf, swingOf, teethOf } from "../../src/taskpane/item/answer/stock-path";
import { tradeOf } from "../../src/taskpane/item/answer/trade";
import paper from "../fixtures/paper.json";

interface Asked {
  goal?: Goal;
  today?: Partial<Today>;
  period?: Period;
  locale?: string;
}

function answerTo(
  changes: Partial<Item>,
  { goal = { kind: "roi" }, today, period = "year", locale = "en-US" }: Asked = {},
) {
  const scenario = { name: "", period, item: { ...EXAMPLE_ITEM, ...changes } };
  return answerFor(scenario, goal, { ...NOTHING_KNOWN, ...today }, new LocaleNumbers(locale)) as Answer;
}

function tableOf({ rows }: Answer, columns = MAIN_COLUMNS, locale = "en-US") {
  const words = new AnswerWords("year", new LocaleNumbers(locale));
  return rows.map(({ name, solution }) => [name, ...columns.map(({ cell }) => cell(solution, words))].join(" | "));
}

/** Its classic order quantity is √(2 × 2500 × 40 / 5) = 200, which earns 25,000 − 1,000. */
const ORDINARY = makeItem({
  demand: 2500,
  orderCost: 40,
  unitCost: 20,
  price: 30,
  carryingRate: 0.25,
  minFillRate: 0.95,
});

/** Snyder and Shen, Fundamentals of Supply Chain Theory, Example 5.1: R = 126.8 and Q = 328.5 cost 78.07 a year. */
const TEXTBOOK = makeItem({
  demand: 1300,
  demandDeviation: 150,
  demandShape: "normal",
  leadTime: 1 / 12,
  orderCost: 8,
  holdingCost: 0.225,
  backorderFraction: 1,
  backorderTimeCost: 7.5,
  unitCost: 1,
  price: 2,
});

test("the presets are the paper's items", () => {
  const printed: Record<string, number>[] = [paper.table3, ...paper.section5, paper.tableB1].map(
    ({ inputs }) => inputs,
  );
  const items = printed.map((inputs) =>
    makeItem(Object.fromEntries(INPUTS.map(({ key, field }) => [field, inputs[key] ?? 0]))),
  );
  expect(PRESETS.map(({ scenario }) => scenario.item)).toEqual(items);
});

// Table 3 at ρ = 0.8: T = 0.368578 and Ψ = 0.311720 for ROI; T = 0.471306, Ψ = 0.010219 and ROI 65.4630% for profit.
test("Example 1 reads as Table 3", () => {
  const answer = answerTo({});
  expect(answer.headline).toBe(
    "Order 618 units every 248 days, and be out of stock for 114 days before each delivery.",
  );
  expect(tableOf(answer)).toEqual(["ROI | 618 | 54.2% | 71.55% | 7,577", "Profit | 479 | 97.9% | 65.46% | 7,879"]);
  expect(tableOf(answer, DETAIL_COLUMNS)).toEqual([
    "ROI | 248 days | -249 | 10,590 | 998.5",
    "Profit | 176 days | -8.18 | 12,036 | 2,307",
  ]);
  expect(answer.caution).toBeUndefined();
  expect(answer.verdicts).toEqual([
    "The ROI policy earns 302 a year less and frees 1,446 a year of spend. It is better only if that money earns over 20.9% on spend elsewhere.",
  ]);
  expect(answer.details).toEqual([
    "Stock lasts 135 days (0.369 years). In the 114 days (0.312 years) without any, customers wait for 249 units and you lose the sale of 62.3 units.",
  ]);
});

test.each(paper.table3.rows.slice(1, -1))(
  "at ρ = %d, freed spend that earns the break-even return makes up the profit",
  (...row) => {
    const [backorderFraction, , , roiProfit, roi, , , mostProfit, itsRoi] = row.map(Number);
    const freed = (100 * mostProfit) / itsRoi - (100 * roiProfit) / roi;
    const [first, second] = answerTo({ backorderFraction }).rows.map(({ solution }) => solution);
    const { spendFreed, breakEvenRoi } = tradeOf(first, second);
    expect(spendFreed).toBeCloseTo(freed, 1);
    expect(roiProfit + breakEvenRoi * freed).toBeCloseTo(mostProfit, 1);
  },
);

test("figures follow the locale", () => {
  expect(tableOf(answerTo({}), MAIN_COLUMNS, "de-DE")[0]).toBe("ROI | 618 | 54,2\u00a0% | 71,55\u00a0% | 7.577");
});

describe("the goal", () => {
  const marked = ({ rows }: Answer) => rows.map(({ name, chosen }) => (chosen ? `[${name}]` : name)).join(" ");
  const hurdleOf = (minRoi: Goal["minRoi"]) => answerTo({}, { goal: { kind: "hurdle", minRoi } });

  test("of profit leads with the profit policy, and keeps the trade in view", () => {
    const answer = answerTo({}, { goal: { kind: "profit" } });
    expect(answer.headline).toBe(
      "Order 479 units every 176 days, and be out of stock for 3.73 days before each delivery.",
    );
    expect(marked(answer)).toBe("ROI [Profit]");
    expect(answer.verdicts).toEqual(answerTo({}).verdicts);
  });

  test("of NPV gives Table B.1's policy", () => {
    const answer = answerTo(PRESETS[4].scenario.item, { goal: { kind: "npv" } });
    expect(marked(answer)).toBe("ROI Profit [NPV]");
    expect(tableOf(answer)[2]).toBe("NPV | 569 | 100% | 70.47% | 8,268");
    // Each cycle of T = 0.569136 pays 500 + 10λT at its start, and takes 20λ less 1.5 for each unit in stock.
    const [rate, t] = [0.15, 0.569136];
    const worth = (1 - Math.exp(-rate * t)) / rate;
    const npv = (20_000 * worth - 500 - 10_000 * t - (1500 * (t - worth)) / rate) / (rate * worth);
    expect(answer.verdicts[1]).toBe(`The NPV is ${Math.round(npv).toLocaleString("en")}, discounted at 15% a year.`);
  });

  test("of a hurdle rate is met exactly, between the two ends", () => {
    const answer = hurdleOf(0.7);
    expect(marked(answer)).toBe("ROI Profit [Hurdle]");
    expect(tableOf(answer)[2]).toMatch(/\| 70% \| 7,[678]\d\d$/);
    expect(answer.verdicts[1]).toMatch(/^Your hurdle costs [\d.]+ a year of profit and frees [\d,]+ a year\.$/);
    expect(hurdleOf(0.2).verdicts[1]).toBe("The profit policy already meets your hurdle.");
  });

  test.each([
    [hurdleOf(undefined), /^Enter the least ROI .* can reach 71\.55%\.$/],
    [hurdleOf(0.8), /^No policy meets a hurdle of 80%: the best ROI is 71\.55%\.$/],
    [hurdleOf(invalid("Enter a number.")), /^Correct the hurdle rate\. Enter a number\.$/],
    [answerTo({ carryingRate: 0 }, { goal: { kind: "npv" } }), /^NPV needs a rate/],
    [answerTo(TEXTBOOK, { goal: { kind: "npv" } }), /^NPV is defined only for steady demand/],
  ])("with no policy says why, and falls back on no other (%#)", (answer, reason) => {
    expect(answer.headline).toMatch(reason);
    expect(marked(answer)).toBe("ROI Profit");
    expect(answer.chosen).toBeUndefined();
  });
});

test("when everyone waits, the two policies agree", () => {
  expect(answerTo({ backorderFraction: 1 }).verdicts).toEqual([
    "One policy has both the best ROI and the most profit.",
  ]);
});

test("ordinary inputs give the classic answer, with nothing to explain", () => {
  expect(answerTo(ORDINARY)).toMatchObject({
    headline: "Order 200 units every 29.2 days, and never run out.",
    caution: undefined,
    details: [expect.stringMatching(/^Each delivery lasts 29\.2 days/)],
  });
});

test("when nobody waits, the indifference is explained", () => {
  const { headline, details } = answerTo({ backorderFraction: 0 });
  expect(headline).toBe("Order 471 units every 172 days, and never run out.");
  expect(details[1]).toMatch(/^Nobody waits .* gives the same ROI, but less profit the longer it lasts/);
  expect(answerTo({ backorderFraction: 0, price: 11 })).toMatchObject({
    details: [expect.anything(), expect.stringContaining("gives the same ROI. ")],
    verdicts: ["Aiming for profit means never restocking. Consider dropping the item."],
  });
});

test("an exact tie between waiting and stocking is explained", () => {
  // z = √(2 × 0.5 × 4) = 2, the cost of a late unit.
  const { details } = answerTo({ holdingCost: 1, backorderFixedCost: 2, backorderTimeCost: 0 });
  expect(details[1]).toMatch(/^A unit delivered late costs exactly as much as one from stock/);
});

test("an unbounded optimum gives no order, calls its figures limits and says what to enter", () => {
  const answer = answerTo(PRESETS[2].scenario.item);
  expect(answer.headline).toMatch(/^No order size is best/);
  // 8 / (4 + 0.25) − 1, and 1000 × (4 × 0.5 − 0.125).
  expect(tableOf(answer)).toEqual([
    "ROI | – | – | nears 88.24% | nears 1,875",
    "Profit | 1,000 | 100% | 33.33% | 2,000",
  ]);
  expect(answer.caution).toEqual({
    text: expect.stringMatching(/^50% of customers wait, .* Enter a backorder time cost, or set a floor/),
    needsFloor: true,
  });
});

test("free waiting under a floor gives a real order, and says what decides it", () => {
  const { headline, caution } = answerTo({ ...ORDINARY, backorderFraction: 0.6 });
  expect(headline).toMatch(/^Order \d+ units every/);
  expect(caution).toEqual({ text: expect.stringContaining("as long as your limits allow") });
});

test("a loss-maker is called one", () => {
  const { caution, verdicts } = answerTo(PRESETS[3].scenario.item);
  expect(caution?.text).toBe("This item loses money however you order it: its costs exceed its margin.");
  expect(verdicts[0]).toMatch(/the loss shrinks, towards 50 a year\. Consider dropping the item\.$/);
  expect(answerTo(PRESETS[3].scenario.item, { goal: { kind: "profit" } }).headline).toMatch(/^Do not restock/);
  expect(answerTo({ price: 9 }).caution?.text).toMatch(/its price does not exceed its unit cost/);
  expect(answerTo({ price: 9 }).verdicts[0]).toMatch(/loses [\d,.]+ a year more and frees no money/);
});

describe("uncertain demand", () => {
  test("gives the textbook's order, trigger and safety stock", () => {
    const { headline, details, caution } = answerTo(TEXTBOOK);
    expect(headline).toMatch(
      /^Order 32[89] units when stock on hand plus on order falls to 127: about every 92\.\d days\.$/,
    );
    // 126.8 − 1300 / 12, and the fill rate is p / (p + h) at the optimum.
    expect(details[0]).toMatch(/^This keeps a safety stock of 18\.\d units, .* 97\.1% of demand is served/);
    expect(caution).toBeUndefined();
  });

  test("warns of a missing lead time, and of lost sales that cost nothing", () => {
    const varied = { ...ORDINARY, demandDeviation: 150 };
    expect(answerTo(varied).caution?.text).toMatch(/^The lead time is blank/);
    expect(answerTo({ ...varied, leadTime: 0.04 }).caution).toBeUndefined();
    expect(answerTo({ ...varied, leadTime: 0.04, minFillRate: 0 }).caution).toEqual({
      text: expect.stringMatching(/^A lost sale costs little here/),
      needsFloor: true,
    });
  });

  test("is drawn as an average path that ends on the safety stock, inside a band of one deviation", () => {
    const { chosen } = answerTo(TEXTBOOK);
    const span = spanOf(chosen!, undefined);
    const [[, top], , [, bottom]] = teethOf(chosen!, span)[0];
    expect([top, bottom]).toEqual([expect.closeTo(328.5 + 18.5, 0), expect.closeTo(18.5, 0)]);
    const levels = bandsOf(chosen!, span, swingOf(TEXTBOOK))[0].map(([, stock]) => stock);
    expect(Math.min(...levels)).toBeCloseTo(18.5 - 150 / Math.sqrt(12), 0);
  });
});

describe("today's policy", () => {
  const against = (today: Partial<Today>, item = ORDINARY) => answerTo(item, { today });

  test("is priced beside the best", () => {
    // Orders of 500 cost 2500 / 500 × 40 + 250 × 5 = 1,450 a year, and hold 150 more units at 20 each.
    const answer = against({ currentOrder: 500 });
    expect(tableOf(answer)[2]).toBe("Today | 500 | 100% | 45.77% | 23,550");
    expect(answer.verdicts[1]).toBe("Changing from today earns 450 a year more and ties up 3,000 less cash in stock.");
    expect(answer.details.at(-1)).toMatch(/^Today’s reorder point is not given/);
    expect(against({ currentOrder: 200 }).verdicts[1]).toBe("Changing from today gains nothing.");
  });

  test("costs what the textbook prints", () => {
    // Q = 250 and R = 100 cost 87.35 a year.
    const { verdicts } = against({ currentOrder: 250, currentReorderPoint: 100 }, TEXTBOOK);
    expect(verdicts[1]).toMatch(/^Changing from today earns 9\.28 a year more and ties up [\d.]+ more cash/);
  });

  test("may beat the best by breaking a limit, which is named", () => {
    expect(against({ currentOrder: 200 }, { ...ORDINARY, minOrder: 500 }).verdicts[1]).toBe(
      "Changing from today earns 450 a year less and ties up 3,000 more cash in stock. Today’s policy breaks your minimum order.",
    );
  });

  test.each([
    [{ currentReorderPoint: 50 }, "To compare with today, enter the order quantity today."],
    [
      { currentOrder: 500, currentReorderPoint: invalid("") },
      "To compare with today, correct the reorder point today.",
    ],
  ])("that is incomplete spoils only the comparison (%#)", (today, verdict) => {
    expect(against(today)).toMatchObject({ headline: answerTo(ORDINARY).headline, today: undefined });
    expect(against(today).verdicts[1]).toBe(verdict);
  });

  test("is drawn whole, with its safety stock", () => {
    const { chosen, today } = against({ currentOrder: 1000, currentSafetyStock: 50 }, { ...ORDINARY, leadTime: 0.04 });
    const [[, top], , end] = teethOf(today!, spanOf(chosen!, today))[0];
    expect([top, ...end]).toEqual([1050, 0.4, 50].map((value) => expect.closeTo(value, 6)));
  });
});

test("a quantity set by a limit is not rounded past it", () => {
  const { headline, details } = answerTo({ maxOrder: 450.5 });
  expect(headline).toMatch(/^Order 450\.5 units every/);
  expect(details).toContain("This is the best policy within your maximum order.");
  expect(answerTo({ packSize: 100 }).headline).toMatch(/^Order 600 units \(6 packs\) every/);
});

test("with a lead time, the headline of an item that never runs out says when to order", () => {
  // Orders of √(2 × 2,500 × 40 / 5) = 200, and 2,500 × 0.02 = 50 sold while one is on its way.
  expect(answerTo({ ...ORDINARY, leadTime: 0.02 }).headline).toBe(
    "Order 200 units when stock on hand plus on order falls to 50. This keeps no safety stock.",
  );
});

test.each([
  [0.5, "With a lead time of 183 days, order when stock falls to 188 units."],
  [
    0.1,
    "With a lead time of 36.5 days, order 77.3 days after stock runs out, when customers are waiting for 169 units.",
  ],
  [
    1.2,
    "With a lead time of 438 days, order when stock plus orders on their way, less backorders, falls to 826 units.",
  ],
])("a lead time of %d years says when to order", (leadTime, sentence) => {
  expect(answerTo({ leadTime }).details).toContain(sentence);
});

test.each([
  ["steady", 1500],
  ["uncertain", 300],
])("no %s item gets a broken sentence or picture", (kind, numRuns) => {
  const amount = fc.integer({ min: -20, max: 40 }).map((power) => 10 ** (power / 10));
  const optional = fc.oneof(fc.constant(0), amount);
  const share = fc.constantFrom(0, 0.3, 0.9, 1);
  const required = { demand: amount, orderCost: amount, unitCost: amount, price: amount, holdingCost: amount };
  const shortage = { backorderFraction: share, backorderFixedCost: optional, backorderTimeCost: optional };
  const rest = { lostSaleFixedCost: optional, lostSaleTimeCost: optional, minFillRate: share, leadTime: optional };
  const limits = {
    minOrder: optional,
    maxOrder: optional,
    packSize: optional,
    maxStockout: optional,
    maxCover: optional,
  };
  const variation = {
    demandDeviation: amount,
    leadTimeDeviation: optional,
    reviewInterval: optional,
    minServiceLevel: fc.constantFrom(0, 0.9),
  };
  const items = fc.record(
    { ...required, ...shortage, ...rest, ...limits, discountRate: share, ...(kind === "uncertain" && variation) },
    { requiredKeys: Object.keys(required) as [] },
  );
  const asked = fc.record({
    period: fc.constantFrom(...PERIODS),
    goal: fc.record({ kind: fc.constantFrom("roi", "profit", "hurdle", "npv"), minRoi: share }),
    today: fc.record({ currentOrder: amount, currentReorderPoint: optional }, { requiredKeys: [] }),
  });
  fc.assert(
    fc.property(items, asked, (fields, asked) => {
      const answer = answerTo(makeItem(fields), asked);
      const text = isConflict(answer)
        ? answer.message
        : [
            answer.headline,
            answer.caution?.text ?? "",
            ...answer.verdicts,
            ...answer.details,
            ...tableOf(answer, [...MAIN_COLUMNS, ...DETAIL_COLUMNS]),
          ].join(" ");
      expect(text).not.toMatch(
        /NaN|∞|Infinity|INFINITY|undefined|_|, \.|(?<!E)-[\d,.]+ (unit|day|point|a )|(?<![\d.,])0 (unit|day|point)s/,
      );
      const { chosen, today } = answer;
      if (!chosen || chosen.psi === Infinity) return;
      const points = [chosen, today ?? chosen].flatMap((policy) => teethOf(policy, spanOf(chosen, today)).flat(2));
      expect(points.every(Number.isFinite)).toBe(true);
    }),
    { seed: 3, numRuns },
  );
});
