import { FIXES } from "../../src/cells/fixes";
import { inPlainWords } from "../../src/sheets/weekly/wording";
import { inPageWords } from "../../src/taskpane/catalogue/state/wording";
import { refusalOf, withColumn } from "../cells/reading";

test.each(Object.entries(FIXES))("the page has its own words for the fix %s, also after a sheet's", (_, fix) => {
  const message = `It is odd. Mend it, or ${fix('"date" and "quantity"', '"No. sold"')}. That is all.`;
  expect(inPlainWords(message)).toContain("the settings");
  expect(inPageWords(message)).toMatch(/^It is odd\. Mend it, or [\w ]+ (columns|this page)\. That is all\.$/i);
  expect(inPageWords(inPlainWords(message))).toBe(inPageWords(message));
});

test("a list's rival columns are settled under Columns, and quotations stay as they are", () => {
  expect(inPageWords(refusalOf(withColumn("order_cost", 5)))).toBe(
    'The range has more than one label for order cost ("Order cost" and "order_cost"). Choose under Columns.',
  );
});

test("a key that opens a sentence takes a capital", () => {
  expect(inPlainWords("unit_cost is high. holding_cost is money, not a carrying_rate.")).toBe(
    "Unit cost is high. Holding cost is money, not a carrying rate.",
  );
});
