import { area } from "../../address";
import type { SheetPlan } from "../../plan";
import { SheetBuilder } from "../../drawing/sheet-builder";
import { PALETTE } from "../../drawing/theme";
import { checksOf } from "../checks";
import type { Check, Figures } from "../figures";
import type { Page } from "../layout/page";

const KIND: Readonly<Record<Check["kind"], string>> = { "left out": "Left out", doubt: "To check", read: "Read as" };
const HEADER_ROW = 3;

/** What was left out, what looks wrong and where every input came from, so that the plan can be checked against the list. */
export function checksSheet(figures: Figures, page: Page): SheetPlan {
  const checks = checksOf(figures);
  const sheet = new SheetBuilder(page.name, [11, 42, 90]);
  sheet.title("Checks on the data", page.subtitle);
  sheet.height(HEADER_ROW - 1, 6);
  const table = sheet.put(HEADER_ROW, 0, [
    ["Kind", "About", "Detail"],
    ...checks.map(({ kind, subject, text }) => [KIND[kind], subject, text]),
  ]);
  sheet.table(table, [undefined, undefined, undefined], 1);
  sheet.style(table, { wrap: true });
  checks.forEach(({ kind, subject, text }, index) => {
    const row = HEADER_ROW + 1 + index;
    const heights = [subject, text].map((words, at) =>
      sheet.heightFor(area(row, 1 + at), Math.min(1.1 * words.length, 1000)),
    );
    sheet.height(row, Math.max(...heights));
    if (kind !== "read") sheet.style(area(row, 0), { bold: true, colour: PALETTE.warning });
  });
  const plan = sheet.finish({
    landscape: true,
    frozen: { rows: HEADER_ROW + 1, columns: 0 },
    repeatRows: { row: HEADER_ROW, rows: 1 },
  });
  return { ...plan, refresh: { key: "checks", labelColumns: 2 } };
}
