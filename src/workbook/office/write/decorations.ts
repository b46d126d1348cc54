import { area } from "../../../sheets/address";
import { chartName, type Look } from "../../../sheets/plan";
import { differs } from "../../editor";
import { MESSAGE } from "../../messages";
import { type StartedChart, startChart } from "./draw-chart";
import { rangeAt } from "../ranges";

export interface DecoratedSheet {
  sheet: Excel.Worksheet;
  name: string;
  look: Look;
  /** "new" for a sheet that has just been added, and undefined if it is not known what the sheet has. */
  before: Look | "new" | undefined;
}

/** More than any sheet of ours has had. */
const MOST_CHARTS = 20;

/**
 * Charts, frozen panes, gridlines, page set-up and which sheet is shown. Excel throws for these when another workbook
 * has the focus, and on some builds, and none of them is worth losing the figures for.
 */
export class Decorations {
  private charts: StartedChart[] = [];

  constructor(
    private readonly context: Excel.RequestContext,
    private readonly sheets: readonly DecoratedSheet[],
    private readonly shown: Excel.Worksheet | undefined,
  ) {}

  /** Queues the first half of the quick way, in which all of them travel with other work. */
  start(): void {
    this.charts = this.sheets.flatMap((it) => it.look.charts.map((chart, index) => startChart(it.sheet, chart, index)));
  }

  /** Queues the second half, after a sync. */
  finish(): void {
    for (const chart of this.charts) {
      chart.fill();
      chart.style();
    }
    for (const sheet of this.sheets) for (const [, queue] of settingsOf(sheet)) queue();
    this.shown?.activate();
  }

  /** Queues the removal of our charts, which are always drawn again: the last refresh may have failed to. Takes a sync. */
  async removeCharts(sheets = this.sheets, only?: number): Promise<void> {
    const lists = sheets.map(({ sheet }) => sheet.charts.load("items/name"));
    await this.context.sync();
    for (const { items } of lists) {
      const indices = only === undefined ? [...Array(MOST_CHARTS).keys()] : [only];
      // A copy that the user made has the same name, and comes later.
      for (const index of indices) items.find(({ name }) => name === chartName(index))?.delete();
    }
  }

  /** The slow way, after the quick one has failed: a sync for each. Resolves to warnings on those that Excel refuses. */
  async oneByOne(): Promise<string[]> {
    const warnings: string[] = [];
    for (const sheet of this.sheets) {
      const refused: string[] = [];
      const isClear =
        (sheet.before === "new" && sheet.look.charts.length === 0) ||
        (await this.works(() => this.removeCharts([sheet])));
      if (!isClear) refused.push("the charts, which may leave out rows");
      for (const index of isClear ? sheet.look.charts.keys() : [])
        refused.push(...(await this.drawAlone(sheet, index)));
      for (const [what, queue] of settingsOf(sheet)) if (!(await this.works(queue))) refused.push(what);
      if (refused.length > 0) warnings.push(MESSAGE.unfinished(sheet.name, refused));
    }
    // The sheets are named in the pane, so not showing one needs no warning.
    await this.works(() => this.shown?.activate());
    return warnings;
  }

  private async drawAlone(sheet: DecoratedSheet, index: number): Promise<string[]> {
    const plan = sheet.look.charts[index];
    let chart: StartedChart | undefined;
    const isStarted = await this.works(() => (chart = startChart(sheet.sheet, plan, index)));
    if (isStarted && (await this.works(() => chart?.fill())))
      return (await this.works(() => chart?.style())) ? [] : [`the colours and axes of the chart "${plan.title}"`];
    // With the series that Excel guessed, it would mislead.
    await this.works(() => this.removeCharts([sheet], index));
    return [`the chart "${plan.title}"`];
  }

  private async works(queue: () => unknown): Promise<boolean> {
    try {
      await queue();
      await this.context.sync();
      return true;
    } catch {
      return false;
    }
  }
}

/** What each setting is called in a warning, and how to queue it. */
function settingsOf({ sheet, look, before }: DecoratedSheet): [what: string, queue: () => void][] {
  const isNew = before === "new";
  const wasFrozen = isNew ? { rows: 0, columns: 0 } : before?.frozen;
  if (look.hidden) return isNew ? [["hiding it", () => (sheet.visibility = "Hidden")]] : [];
  const settings: [isDue: boolean, what: string, queue: () => void][] = [
    [isNew, "hiding the gridlines", () => (sheet.showGridlines = false)],
    [differs(wasFrozen, look.frozen), "freezing the headings", () => freeze(sheet, look.frozen)],
    [true, "the page set-up", () => setUpPrinting(sheet, look.print, isNew)],
  ];
  return settings.filter(([isDue]) => isDue).map(([, what, queue]) => [what, queue]);
}

function freeze(sheet: Excel.Worksheet, { rows, columns }: Look["frozen"]): void {
  // Freezing a sheet that is not shown has been seen to upset the one that is.
  sheet.activate();
  if (rows > 0 && columns > 0) sheet.freezePanes.freezeAt(rangeAt(sheet, area(0, 0, rows, columns)));
  else if (rows > 0) sheet.freezePanes.freezeRows(rows);
  else if (columns > 0) sheet.freezePanes.freezeColumns(columns);
  else sheet.freezePanes.unfreeze();
}

function setUpPrinting(sheet: Excel.Worksheet, print: Look["print"], isNew: boolean): void {
  const { landscape, area: cells, repeatRows, onePage, breaks = [] } = print;
  const layout = sheet.pageLayout;
  layout.orientation = landscape ? "Landscape" : "Portrait";
  // No pages tall means as many as it takes.
  layout.zoom = { horizontalFitToPages: 1, verticalFitToPages: onePage ? 1 : 0 };
  layout.setPrintArea(rangeAt(sheet, cells));
  if (repeatRows) layout.setPrintTitleRows(rangeAt(sheet, area(repeatRows.row, 0, repeatRows.rows)).getEntireRow());
  if (!isNew || breaks.length > 0) sheet.horizontalPageBreaks.removePageBreaks();
  for (const row of breaks) sheet.horizontalPageBreaks.add(rangeAt(sheet, area(row, 0)));
}
