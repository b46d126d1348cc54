import { area } from "../../../src/sheets/address";
import type { SheetPlan } from "../../../src/sheets/plan";
import { MESSAGE } from "../../../src/workbook/messages";
import { WorkbookError } from "../../../src/workbook/workbook";
import { withOfficeWorkbook } from "../../support/office-host/fixture";
import { planOf } from "../../support/plan-of";
import { samplePlan } from "../../support/sample-plan";

const open = withOfficeWorkbook();
const EXAMPLE = "=ROI.VALUE(1000,500,10,20,1.5,30%,80%,0.1,5)";
const twoSheets = (): SheetPlan[] => [samplePlan(), planOf("Second", [[{ formula: "=2*sample_rate" }]])];
const liveSheet = (): SheetPlan => ({
  ...planOf("Live", [[{ formula: EXAMPLE }]]),
  names: [{ name: "live_roi", area: area(0, 0) }],
});

/** A workbook with things of the user's to lose. */
async function usersWorkbook() {
  const { excel, workbook } = await open();
  excel.book.addSheet("Budget");
  excel.book.addSheet("Empty");
  excel.setCells("Sheet1!A1", [["Mine", 12]]);
  excel.book.addName("my_total", excel.book.place("Sheet1!B1"));
  excel.select("Budget!C3");
  return { excel, workbook, before: excel.book.snapshot() };
}

describe("a failed sync", () => {
  test.each(["before", "midway", "after"] as const)(
    "leaves the workbook as it was, at each sync but the last, which is only tried again (%s)",
    async (when) => {
      const { excel, workbook, before } = await usersWorkbook();
      const start = excel.syncs.length;
      await workbook.write(twoSheets());
      const syncs = excel.syncs.length - start;
      expect(syncs).toBeGreaterThanOrEqual(4);
      const drawn = () => excel.book.sheets.slice(-2).map((sheet) => ({ ...sheet.snapshot(), id: "" }));
      const whole = drawn();
      for (const { name } of twoSheets()) await workbook.discard(name);
      excel.select("Budget!C3");

      for (let sync = 1; sync < syncs; sync++) {
        excel.failAtSync(sync, { when });
        const failure = await workbook.write(twoSheets()).catch((error: unknown) => error);
        expect(failure).toBeInstanceOf(WorkbookError);
        expect(failure).toHaveProperty(
          "message",
          MESSAGE.hostFailed("GeneralException: An internal error has occurred"),
        );
        expect(excel.book.snapshot()).toEqual(before);
      }
      excel.failAtSync(syncs, { when });
      expect([(await workbook.write(twoSheets())).warnings, drawn()]).toEqual([[], whole]);
    },
  );

  test("during the clearing up is tried again, and if that fails too the sheets are named", async () => {
    const { excel, workbook, before } = await usersWorkbook();
    for (const sync of [3, 5]) excel.failAtSync(sync);
    await expect(workbook.write(twoSheets())).rejects.toThrow("Excel could not finish");
    expect(excel.book.snapshot()).toEqual(before);

    for (const sync of [3, 4, 5]) excel.failAtSync(sync);
    await expect(workbook.write(twoSheets())).rejects.toThrow(MESSAGE.leftBehind(["Bob's sample", "Second"]));
  });
});

test("nothing is written to a workbook that is protected, read-only or being edited", async () => {
  const { excel, workbook, before } = await usersWorkbook();
  const states = { protected: MESSAGE.protectedWorkbook, readOnly: MESSAGE.readOnly, editing: MESSAGE.editingCell };
  for (const [state, message] of Object.entries(states)) {
    Object.assign(excel.book, { [state]: true });
    const start = excel.syncs.length;
    await expect(workbook.write(twoSheets())).rejects.toThrow(message);
    expect([excel.syncs.length - start, excel.book.snapshot()]).toEqual([1, before]);
    Object.assign(excel.book, { [state]: false });
  }
});

test("a bad plan stops the good ones before it from being written", async () => {
  const { excel, workbook, before } = await usersWorkbook();
  const start = excel.syncs.length;
  await expect(workbook.write([samplePlan(), planOf("BUDGET", [[1]])])).rejects.toThrow(MESSAGE.sheetTaken("BUDGET"));
  expect([excel.syncs.length - start, excel.book.snapshot()]).toEqual([1, before]);
});

test("a user who starts to edit a cell holds the work up without losing it", async () => {
  const { excel, workbook } = await usersWorkbook();
  excel.beforeSync(3, () => {
    excel.book.editing = true;
    setTimeout(() => (excel.book.editing = false), 50);
  });
  await workbook.write(twoSheets());
  expect(excel.book.sheet("Second").value("A1")).toBe(0.5);
});

describe("what someone else adds in the meantime is kept", () => {
  test("an empty sheet with the name we were about to use", async () => {
    const { excel, workbook } = await usersWorkbook();
    excel.beforeSync(2, () => excel.book.addSheet("Second"));
    await expect(workbook.write(twoSheets())).rejects.toThrow(WorkbookError);
    expect(excel.book.sheetNames).toEqual(["Sheet1", "Budget", "Empty", "Second"]);
  });

  test("a name that we were about to use", async () => {
    const { excel, workbook } = await usersWorkbook();
    excel.beforeSync(3, () => excel.book.addName("sample_rate", excel.book.place("Budget!A1")));
    await expect(workbook.write(twoSheets())).rejects.toThrow(WorkbookError);
    expect(excel.book.sheetNames).toEqual(["Sheet1", "Budget", "Empty"]);
    expect(excel.book.names.map(({ name }) => name)).toEqual(["my_total", "sample_rate"]);
  });

  test("a sheet that takes our sheet's name after a rename", async () => {
    const { excel, workbook } = await usersWorkbook();
    excel.beforeSync(3, () => {
      excel.book.sheet("Second").name = "Renamed";
      excel.book.addSheet("Second");
    });
    excel.failAtSync(3);
    await expect(workbook.write(twoSheets())).rejects.toThrow(WorkbookError);
    expect(excel.book.sheetNames).toEqual(["Sheet1", "Budget", "Empty", "Second"]);
  });
});

describe("what Excel will not draw", () => {
  test("while another workbook has the focus is named, and the sheets are kept", async () => {
    const { excel, workbook } = await usersWorkbook();
    excel.beforeSync(3, () => (excel.book.unfocused = true));
    expect((await workbook.write([samplePlan()])).warnings).toEqual([
      MESSAGE.unfinished("Bob's sample", ["hiding the gridlines", "freezing the headings"]),
    ]);
    const sheet = excel.book.sheet("Bob's sample");
    expect([sheet.value("C5"), sheet.charts.length, sheet.settings.PrintArea]).toEqual([10, 2, "A1:K27"]);
  });

  test("of a chart's style costs neither that chart's series nor the other chart", async () => {
    const { excel, workbook } = await usersWorkbook();
    excel.book.refusedProperties.push("MarkerSize");
    expect((await workbook.write([samplePlan()])).warnings).toEqual([
      MESSAGE.unfinished("Bob's sample", ['the colours and axes of the chart "Sale!A1 and more"']),
    ]);
    expect(excel.book.sheet("Bob's sample").charts).toMatchObject([
      { series: [{ Y: "C5:C7" }, { Y: "D5:D7" }] },
      { series: [{ Fill: "#0072B2" }, { Fill: "#D55E00" }] },
    ]);
  });

  test("does not take the figures with it when no chart can be added", async () => {
    const { excel, workbook } = await usersWorkbook();
    excel.book.refusedProperties.push("Charts");
    expect((await workbook.write([samplePlan()])).warnings).toEqual([
      MESSAGE.unfinished("Bob's sample", ['the chart "Sale!A1 and more"', 'the chart "Swing"']),
    ]);
    expect(excel.book.sheet("Bob's sample").value("C5")).toBe(10);
  });

  test("may include removing a failed sheet, which is then named", async () => {
    const { excel, workbook } = await usersWorkbook();
    excel.registerFunctions(false);
    excel.book.unfocused = true;
    await expect(workbook.write([liveSheet()])).rejects.toThrow(MESSAGE.leftBehind(["Live"]));
  });
});

describe("formulas are read back", () => {
  test("errors are counted, a failed table as all its cells, but not those beside the printed page", async () => {
    const { workbook } = await usersWorkbook();
    const table = { formula: "=ROI.VALUE(-1,500,10,20,1.5,30%,80%,0.1,5)", spill: { rows: 2, columns: 2 } };
    const plan = planOf("Errors", [
      [1, { formula: "=2*A1" }, { formula: "=NA()" }],
      [table, null, "text"],
    ]);
    expect(await workbook.write([{ ...plan, print: { landscape: false, area: area(0, 0, 3, 2) } }])).toEqual({
      warnings: [],
      results: 6,
      errors: 4,
      mostlyErrors: true,
      firstError: { cell: { sheet: "Errors", area: area(1, 0) }, code: "#VALUE!" },
    });
    expect(await workbook.write([samplePlan()])).toMatchObject({
      errors: 2,
      mostlyErrors: false,
      firstError: { code: "#VALUE!", cause: "Demand is missing." },
    });
  });

  test("#BUSY! that never ends is reported, and the sheet is kept", async () => {
    const { excel, workbook } = await open({});
    // A minute passes in under a second.
    await excel.page.evaluate("{ const wait = setTimeout; setTimeout = (wake, time) => wait(wake, time / 100); } 0");
    excel.holdCalculation(true);
    expect((await workbook.write([liveSheet()])).warnings).toEqual([MESSAGE.stuckBusy]);
    expect(excel.book.sheet("Live").formulas()).toEqual({ A1: EXAMPLE });
    await expect(workbook.enterFormula({ sheet: "Sheet1", area: area(0, 0) }, EXAMPLE, false)).rejects.toThrow(
      MESSAGE.stillCalculating,
    );
  });

  test("#NAME? is a failure, and takes the sheet with it", async () => {
    const { excel, workbook, before } = await usersWorkbook();
    excel.registerFunctions(false);
    await expect(workbook.write([liveSheet()])).rejects.toThrow(MESSAGE.unknownFunctions);
    expect(excel.book.snapshot()).toEqual(before);
  });

  test.each([true, false])("#BUSY! is waited out (functions registered: %s)", async (registered) => {
    const { excel, workbook } = await usersWorkbook();
    excel.registerFunctions(registered);
    excel.holdCalculation(true);
    let whileHeld;
    excel.beforeSync(5, () => {
      whileHeld = excel.book.sheet("Live").value("A1");
      excel.holdCalculation(false);
    });
    const outcome = await workbook.write([liveSheet()]).then(
      () => excel.book.sheet("Live").value("A1"),
      (error: Error) => error.message,
    );
    expect(whileHeld).toEqual({ error: "#BUSY!" });
    expect(outcome).toEqual(registered ? expect.closeTo(0.715472, 6) : MESSAGE.unknownFunctions);
  });

  test("cancelling while they are #BUSY! removes the sheet", async () => {
    const { excel, workbook, before } = await usersWorkbook();
    const controller = new AbortController();
    excel.holdCalculation(true);
    excel.beforeSync(4, () => controller.abort());
    const failure = await workbook.write([liveSheet()], controller).catch((error: unknown) => error);
    expect(failure).toBe(controller.signal.reason);
    expect(excel.book.snapshot()).toEqual(before);
  });
});
