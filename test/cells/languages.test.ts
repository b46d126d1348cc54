import fc from "fast-check";
import type { Cell } from "../../src/cells/cell";
import { readLabelWarily } from "../../src/cells/meaning/labels/near-misses";
import { callFunction } from "../../src/functions/catalogue";
import { makeItem } from "../../src/model/item";
import exported from "../fixtures/labels.json";
import { BASICS, HEADER, itemsOf, namesOf, replacing, ROW, tableOf, withColumn } from "./reading";

const ITEM = makeItem(BASICS);

/** Each means one thing in the system that exports it, and another elsewhere. */
const AMBIGUOUS =
  /^(?:Min Quantity|Cantidad mínima|Min\. Menge|Quantité min|Quantidade mín\.|Quantità min|最小数量|taille de lot|Taxa de vendas|Tasso di vendita|Eingang|Entrada|进货|订单数量)$/;

test.each(Object.entries(exported))("the labels that systems export in %s are read, or asked about", (_, groups) => {
  const labelled = Object.entries(groups).flatMap(([key, labels]) => labels.map((label) => [label, key]));
  const read = labelled.map(([label, key]) => {
    const meaning = readLabelWarily(label);
    if (meaning.role === "unclear")
      return [label, meaning.keys.some((it) => it === key) ? "a question" : meaning.reason];
    return [label, meaning.role === "input" ? meaning.key : meaning.role === "name" ? "item" : meaning.role];
  });
  expect(read).toEqual(
    labelled.map(([label, key]) => [
      label,
      AMBIGUOUS.test(label) ? "a question" : key.startsWith("(") ? "ignored" : key,
    ]),
  );
});

test.each<[string, number]>([
  ["90-day usage", 365],
  ["Units sold past 26 weeks", 180],
  ["Qty sold (12M)", 90],
  ["Demand last month", 1080],
  ["Unidades vendidas últimos 30 días", 1095],
  ["Consommation des 3 derniers mois", 360],
  ["近30天销量", 1095],
  ["Weekly demand (last 90 days)", 4680],
])("90 under %j is %d a year", (label, demand) => {
  expect(itemsOf(replacing("Demand", label, 90))).toEqual([{ ...ITEM, demand }]);
});

test("an average over a window must say per what", () => {
  expect(readLabelWarily("Avg usage last 3 months")).toMatchObject({ role: "unclear", keys: ["demand"] });
});

test.each<[string, Cell]>([
  ["Kosten", 77],
  ["Units sold last 30 days", 77],
  ["Valuation rate", 77],
  ["Variant SKU", "X"],
  ["Confezione", "scatola"],
])("%j gives way to a plain label, or is no figure", (label, value) => {
  const [row] = tableOf(withColumn(label, value)).rows;
  expect([row.name, row.item, row.note]).toEqual(["A-1", ITEM, ""]);
});

test.each<[string, Cell[]]>([
  ["Plazo de entrega", [14]],
  ["Pack", [12, "each"]],
  ["Coût de rupture", [3]],
])("%j, which cannot be taken as it stands, is a doubt and spoils no plain list", (label, values) => {
  const [row] = tableOf(withColumn(label, ...values)).rows;
  expect([row.item, row.note]).toEqual([ITEM, expect.stringMatching(new RegExp(`^"${label}".*not used`))]);
});

test("totals have names in every language", () => {
  for (const name of ["Total general", "Gesamtergebnis", "Sous-total", "Totale", "合计"])
    expect(namesOf([HEADER, ROW, [name, 1000]])).toEqual(["A-1"]);
});

/** Each label comes with what a yearly value in plain units is multiplied by to stand under it. */
const WAYS = {
  demand: {
    "Demanda mensual": 1 / 12,
    Jahresbedarf: 1,
    "Qté vendue par semaine": 1 / 52,
    日均销量: 1 / 365,
    "Sold last 30 days": 30 / 365,
    "Demand (000s)": 1e-3,
  },
  order_cost: { "Custo de Pedido": 1, LOSFX: 1, "Setup cost (MAD)": 1, "Ordering cost (thousands)": 1e-3 },
  unit_cost: { Einstandspreis: 1, "Prix d'achat": 1, unit_cost_mad: 1, "Cost (cents)": 100 },
  price: { "Prezzo di vendita": 1, 售价: 1, "Variant Price": 1 },
  carrying_rate: {
    "Taux de possession annuel": 1,
    "Holding %": 100,
    "Monthly carrying rate": 1 / 12,
    Lagerkostensatz: 1,
  },
  lead_time: { PLIFZ: 365, "Lieferzeit (Wochen)": 52, "Prazo de entrega (meses)": 12 },
  min_order: { Mindestbestellmenge: 1, "Lotto minimo": 1, MOQ: 1 },
  demand_deviation: { "Demand deviation per week": 52 ** -0.5, "DEMAND_DEVIATION per month": 12 ** -0.5 },
  min_fill_rate: { "Target fill rate %": 100, min_fill_rate: 1 },
};
const KEYS = Object.keys(WAYS);

test("relabelling, reordering or restating a list in other units never changes its policies", () => {
  const whole = (min: number, max: number, unit = 1) => fc.integer({ min, max }).map((value) => value * unit);
  const item = fc
    .tuple(
      whole(500, 90_000),
      whole(10, 400),
      whole(2, 80),
      whole(11, 30, 0.1),
      whole(8, 40, 0.01),
      whole(3, 60, 1 / 365),
      whole(0, 300),
      whole(0, 2, 0.04),
      whole(90, 99, 0.01),
    )
    .map((values) => values.with(3, values[2] * values[3]).with(7, values[0] * values[7]));
  const restating = fc.record({
    items: fc.array(item, { minLength: 1, maxLength: 4 }),
    ways: fc.tuple(...Object.values(WAYS).map((ways) => fc.constantFrom(...Object.entries(ways)))),
    order: fc.shuffledSubarray([...KEYS.keys(), KEYS.length], { minLength: KEYS.length + 1 }),
    mapped: fc.subarray([...KEYS.keys()]),
    isReversed: fc.boolean(),
    asText: fc.boolean(),
  });
  const policies = (list: Cell[][], defaults: Cell[][] = [[null]]) =>
    (
      callFunction("POLICY", [list, "roi", "item,lot_size,reorder_position,roi,profit,note", defaults]) as Cell[][]
    ).slice(1);
  fc.assert(
    fc.property(restating, ({ items, ways, order, mapped, isReversed, asText }) => {
      const plain = policies([[...KEYS, "item"], ...items.map((values, at) => [...values, `P-${at}`])]);
      const header = [...ways.map(([label], at) => (mapped.includes(at) ? `F${at}` : label)), "Artikelnummer"];
      const write = (value: number): Cell => (asText ? value.toFixed(14).replace(".", ",") : value);
      const rows = items.map((values, at) => [
        ...values.map((value, input) => write(value * ways[input][1])),
        `P-${at}`,
      ]);
      const list = [header, ...(isReversed ? rows.reverse() : rows)].map((cells) => order.map((at) => cells[at]));
      const restated = policies(list, [["period", "year"], ...mapped.map((at) => [ways[at][0], `F${at}`])]);
      const near = (cell: Cell) =>
        typeof cell === "number" ? expect.closeTo(cell, 4 - Math.log10(1 + Math.abs(cell))) : cell;
      expect(isReversed ? restated.reverse() : restated).toEqual(plain.map((cells) => cells.map(near)));
      expect(plain.map((cells) => typeof cells[1])).toEqual(items.map(() => "number"));
    }),
    { seed: 2021, numRuns: 150 },
  );
});
