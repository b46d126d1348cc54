import { ILayoutService } from "@univerjs/preset-sheets-core";
import { createRoot } from "react-dom/client";
import { mountPane } from "../taskpane/mount";
import { PaneProvider } from "../taskpane/shared/pane-context";
import type { Workbook } from "../workbook/workbook";
import { registerCharts } from "./charts/sheet-chart";
import { Changes } from "./download/changes";
import { DownloadButton } from "./download/download-button";
import { examplePlan, FIRST_CELL } from "./example-plan";
import { createGrid, forgetUndo, type Grid } from "./grid/create-grid";
import { showErrorMessages } from "./grid/error-messages";
import { skipSheetsWithoutFormulas } from "./grid/formula-scans";
import { roundUnformattedNumbers } from "./grid/general-format";
import { showHeatMaps } from "./grid/heat-maps";
import { followRowsAndColumns } from "./grid/layout";
import { rangeOf } from "./grid/ranges";
import { UniverWorkbook } from "./grid/univer-workbook";
import "./main.css";

declare global {
  interface Window {
    /** Set once the page is ready, for scripts that drive it. */
    playground: { grid: Grid; workbook: Workbook };
  }
}

async function start(): Promise<void> {
  const grid = await createGrid(element("grid"));
  skipSheetsWithoutFormulas(grid);
  registerCharts(grid);
  showErrorMessages(grid);
  showHeatMaps(grid);
  roundUnformattedNumbers(grid);
  followRowsAndColumns(grid);
  await openExample(grid);

  const workbook = new UniverWorkbook(grid);
  mountPane(element("pane"), workbook);
  createRoot(element("download")).render(
    <PaneProvider workbook={workbook}>
      <DownloadButton grid={grid} changes={new Changes(grid, grid.book.getActiveSheet())} />
    </PaneProvider>,
  );
  addEventListener("keydown", (event) => switchSideOnF6(event, grid), { capture: true });
  window.playground = { grid, workbook };
}

async function openExample(grid: Grid): Promise<void> {
  const blank = grid.book.getActiveSheet();
  // Through a workbook of its own, so that the pane's cannot discard it.
  await new UniverWorkbook(grid).write([examplePlan()]);
  grid.book.deleteSheet(blank);
  grid.book.getActiveSheet().getRange(rangeOf(FIRST_CELL)).activate();
  forgetUndo(grid);
}

/** Tab moves between cells, so, as in Excel, F6 is the way out of the grid and back. */
function switchSideOnF6(event: KeyboardEvent, { services }: Grid): void {
  if (event.key !== "F6") return;
  event.preventDefault();
  if (element("pane").contains(document.activeElement)) services.get(ILayoutService).focus();
  else element("pane").focus();
}

function element(id: string): HTMLElement {
  return document.getElementById(id)!;
}

start().catch((error: unknown) => {
  element("pane").textContent =
    `The playground could not start. Reload the page, or try a newer browser. ${String(error)}`;
  throw error;
});
