import { expectAccessible } from "../support/accessibility";
import { itemsOf, weeklyList } from "../support/catalogue-lists";
import type { ExcelHost, HostOptions } from "../support/office-host";
import {
  BUILD,
  type CatalogueHost,
  LIST_SHEET,
  PLAIN,
  policiesOf,
  REFRESH,
  settled,
  takeList,
} from "./catalogue-flows";
import { withOfficePane } from "./office-pane";

export type OfficeCatalogue = CatalogueHost & { excel: ExcelHost };

/** Sets up a file's tests. Each calls the result for a fresh workbook with the Catalogue page open. */
export function withOfficeCatalogue(): (options?: HostOptions) => Promise<OfficeCatalogue> {
  const openPane = withOfficePane();
  return async (options = {}) => {
    const { pane, excel } = await openPane(options);
    await pane.open("Catalogue");
    return {
      excel,
      pane,
      newSheets: async () => excel.book.sheetNames.slice(1),
      values: async (sheet) => excel.book.sheet(sheet).values(),
      set: async (corner, cells, sheet = LIST_SHEET) => excel.setCells(`'${sheet}'!${corner}`, cells),
      select: async (address) => excel.select(`${LIST_SHEET}!${address}`),
      reopen: () => excel.reopen(),
      expectAccessible: () => expectAccessible(excel.page),
    };
  };
}

/** Breaks off a build and then a refresh at every `stride`th sync. Each must leave the workbook as it was, or finish. */
export async function interruptEach(host: OfficeCatalogue, how: "fail" | "cancel", stride: number): Promise<void> {
  const { pane, excel } = host;
  const list = weeklyList(4);
  await takeList(host, list);
  await pane.fill(PLAIN);
  let orderCost = 120;
  for (const button of [BUILD, REFRESH]) {
    let interrupted = 0;
    for (let sync = 1, isPast = false; !isPast; sync += stride) {
      await pane.fill({ "Order cost": String(++orderCost) });
      await settled(pane);
      const [before, start] = [excel.book.snapshot(), excel.syncs.length];
      if (how === "fail") excel.failAtSync(sync);
      else excel.beforeSync(sync, () => pane.panel.evaluate(pressCancel));
      await pane.run(button);
      isPast = excel.syncs.length - start < sync;
      if (/the plan for 4 items/.test(await pane.notices("Warning"))) {
        expect(itemsOf(await host.values("Plan policies"))).toMatchObject(policiesOf(list, orderCost));
        if (button === BUILD) break;
        continue;
      }
      interrupted++;
      expect(await pane.notices(how === "fail" ? "Error" : "Note")).toMatch(how === "fail" ? /Excel/ : /Cancelled\./);
      expect(excel.book.snapshot()).toEqual(before);
    }
    expect(interrupted).toBeGreaterThan(8 / stride);
  }
}

function pressCancel(panel: Element): void {
  [...panel.querySelectorAll("button")].find((button) => button.textContent === "Cancel")?.click();
}
