import { near } from "../../support/catalogue-lists";
import { build, COSTS } from "./build";

// 10 a day and 10 days' lead time, so the reorder point is 100; orders of 40.
const SETTINGS = { ...COSTS, demand: 3650, price: 9, "lead_time (days)": 10, min_order: 40, max_order: 400 };
const VARYING = { ...SETTINGS, demand_deviation: 90, min_fill_rate: 0.95 };

test.each([
  [["Code", "Description"], "Blue mug"],
  [["SKU", "Product name"], "Blue mug"],
  [["Artikelnummer", "Bezeichnung"], "Tasse, blau"],
])("orders and excess say what an item is, under %j", (labels, words) => {
  const { table } = build(
    [
      ["Stock count"],
      [...labels, "EAN", "Bin", "unit_cost", "On hand"],
      ["A1", words, 4006381333931, "top shelf on the left", 2, 0],
      ["A2", "=Jug", 4006381333932, "top shelf on the left", 2, 9000],
    ],
    SETTINGS,
  );
  expect(table("orders")).toMatchObject([{ Item: "A1", Description: words }]);
  expect(table("excess")).toMatchObject([{ Item: "A2", Description: "=Jug" }]);
});

test("a description moves no figure, and a second code is none", () => {
  const headers = (label: string, value: string | number) =>
    Object.keys(
      build(
        [
          ["SKU", label, "unit_cost", "On hand"],
          ["A1", value, 2, 0],
        ],
        SETTINGS,
      ).table("orders")[0],
    );
  const [described, coded] = [headers("Description", "Mug"), headers("Item number", 1001)];
  expect([described[1], coded[1]]).toEqual(["Description", "Class"]);
  expect(described.slice(2)).toEqual(coded.slice(2));
});

test("a line shows why it is urgent, and one in doubt is tinted and counted", () => {
  const { table, prose, plan, sheet } = build(
    [
      ["SKU", "Supplier", "unit_cost", "On hand", "max_order"],
      ["sound", "Acme", 2, 70, 40],
      ["dear", "", 900, 70, 40],
    ],
    SETTINGS,
  );
  expect(table("orders")[0]).toMatchObject({
    Status: "Urgent",
    "Days that stock on hand lasts": near(7),
    "Days until a new order arrives": near(10),
  });
  expect(prose("orders")).toMatch(/from 1 supplier\..*1 line, worth 36,000, whose data is in doubt/);
  const row = sheet.orders.findIndex((cells) => cells[1] === "dear");
  const tinted = plan.orders.styles.filter(({ area, style }) => style.fill && area.row >= row - 1);
  expect(tinted.map(({ area }) => area.row)).toEqual([row]);
});

test("several orders at once are explained, and only stock on its way can be cancelled", () => {
  const built = (onHand: number, onOrder: number) =>
    build(
      [
        ["SKU", "unit_cost", "On hand", "On order", "order_cost"],
        ["A", 8, onHand, onOrder, 0.01],
      ],
      SETTINGS,
    );
  expect(built(0, 0).table("orders")[0]["Quantity to order"]).toBe(120);
  expect(built(0, 0).prose("orders")).toContain("several of its usual orders");
  expect(built(90, 0).prose("orders")).not.toContain("several");
  expect(built(900, 50).prose("excess")).toContain("For 1 item, more is on its way");
  expect(built(900, 0).prose("excess")).not.toContain("cancel");
});

test.each(["orders", "excess"])("the %s sheet passes on the summary's warning", (key) => {
  const list = [
    ["SKU", "unit_cost", "On hand"],
    ["A", 2, 0],
  ];
  expect(build(list, SETTINGS).prose(key)).toContain('Read the warning on "Plan summary"');
  expect(build(list, VARYING).prose(key)).not.toContain("warning");
});
