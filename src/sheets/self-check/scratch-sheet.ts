import { SheetBuilder } from "../drawing/sheet-builder";

/** Its first free row is 3. */
export function scratchSheet(name: string): SheetBuilder {
  const sheet = new SheetBuilder(name, [24]);
  sheet.title("Checking this installation", "This sheet will be removed in a moment.");
  return sheet;
}
