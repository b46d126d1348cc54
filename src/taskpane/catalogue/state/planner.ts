import { invalid, isProblem, type Problem } from "../../../model/problem";
import { exampleSheets } from "../../../sheets/weekly/example";
import { defaultsOf, type Settings } from "../../../sheets/weekly/settings";
import type { Edits, Job, Refused, SheetRange, Workbook } from "../../../workbook/workbook";
import type { LocaleNumbers } from "../../shared/locale-numbers";
import type { Done } from "../../shared/use-job";
import { writeStarterList } from "../starter/starter-list";
import { buildPlan } from "./build-plan";
import { historySettingsIn, withoutHistoryColumns } from "./corrections";
import { blankForm, type Form, withSettings } from "./form";
import { isSales } from "./is-sales";
import { overlap, readSource, renewed, type Source, type SourceKind } from "./sources";
import { areSame, readStored, type Stored, withSheetEdits } from "./stored";
import { periodAbove, readingOf, understand } from "./understanding";

export interface PlannerState {
  form: Form;
  /** Undefined until the workbook has been looked at. */
  stored?: Stored;
  /** Undefined while none is chosen. */
  items?: Source | Problem;
  history?: Source | Problem;
  /** How many times the workbook has been read to the end. */
  reads: number;
  /** Why the last refresh wrote nothing. */
  refused?: Refused;
}

const NOTHING_SELECTED = {
  items: "The selection is empty. Click a cell in your item list, or select its columns.",
  history: "The selection is empty. Click a cell in your sales history, or select its columns.",
};
const SALES_AS_LIST = "These are dated sales, so they are taken as the sales history.";
const FILL_IN = "Fill in its unit costs and stock counts, then build the plan.";

/** The Catalogue page without its looks. */
export class Planner {
  private state: PlannerState = { form: blankForm(), reads: 0 };
  /** What the Settings sheet said when it was last read or written. */
  private saved: Settings | undefined;
  private readonly listeners = new Set<() => void>();

  constructor(
    private readonly workbook: Workbook,
    private readonly numbers: LocaleNumbers,
  ) {}

  readonly snapshot = (): PlannerState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  edit(form: Form): void {
    this.set({ form, refused: undefined });
  }

  /** Reads the Settings sheet, the list and the history as they are now. */
  async catchUp(signal?: AbortSignal): Promise<Stored> {
    const stored = await this.readSettings(signal);
    const { itemsRange, historyRange } = this.state.form.settings;
    const read = async (kind: SourceKind, range?: SheetRange): Promise<Source | Problem | undefined> =>
      range && !stored.sheets.includes(range.sheet)
        ? invalid(`The sheet "${range.sheet}" is gone or has another name. Select the cells and choose Use selection.`)
        : range && readSource(this.workbook, kind, range, { signal });
    const [items, history] = [await read("items", itemsRange), await read("history", historyRange)];
    signal?.throwIfAborted();
    const now = this.state;
    this.set({
      items: renewed(now.items, items),
      history: now.form.settings.historyRange && renewed(now.history, history),
      reads: now.reads + 1,
    });
    return stored;
  }

  private async readSettings(signal?: AbortSignal): Promise<Stored> {
    const stored = await readStored(this.workbook);
    signal?.throwIfAborted();
    let { form } = this.state;
    const { settings } = stored;
    if (settings && !isProblem(settings)) {
      if (!form.settings.itemsRange) form = { settings, typed: {} };
      else form = withSheetEdits(form, this.saved ?? form.settings, settings);
      this.saved = settings;
    }
    this.set({ stored, form });
    return stored;
  }

  /** Takes the selection, unless a range is given, as the list or the history. */
  async choose(kind: SourceKind, job: Job, given?: SheetRange): Promise<Done | Problem | undefined> {
    const range = given ?? (await this.workbook.selection()).data;
    if (!range) return invalid(NOTHING_SELECTED[kind]);
    const { planSheets } = await this.readSettings(job.signal);
    if (planSheets.includes(range.sheet))
      return invalid(`"${range.sheet}" is a sheet of the plan. Click a cell in your own data first.`);
    const source = await readSource(this.workbook, kind, range, { signal: job.signal });
    if (isProblem(source)) return source;
    const { form } = this.state;
    const isSame = isSameSource(form.settings[`${kind}Range`], this.state[kind], source);
    if (kind === "history") {
      const rows = isSame ? form.settings.rows : withoutHistoryColumns(form.settings.rows);
      this.set({ history: source, form: withSettings(form, { historyRange: source.range, rows }) });
    } else if (isSales(source.grid)) return (await this.choose("history", job, range)) ?? { message: SALES_AS_LIST };
    else if (isSame) this.set({ items: source, form: withSettings(form, { itemsRange: source.range }) });
    // Another list starts clean: a forgotten cost would be a wrong number.
    else this.set({ items: source, history: undefined, form: blankForm(source.range, periodAbove(source.grid)) });
    return undefined;
  }

  /** Writes a list of the history's items for the user to fill in, and takes it as the list. */
  async listSoldItems(job: Job): Promise<Done | Problem | undefined> {
    const { form, history } = this.state;
    if (!history || isProblem(history)) return history;
    const range = await writeStarterList(this.workbook, history, defaultsOf(form.settings), job);
    if (isProblem(range)) return range;
    const clean = blankForm(range);
    const rows = [...clean.settings.rows, ...historySettingsIn(form.settings.rows)];
    this.set({ items: undefined, form: withSettings(clean, { historyRange: history.range, rows }) });
    // The sheet is there to stay. A page without its list reads again as soon as it is used, and tells of a failure then.
    await this.catchUp().catch(() => undefined);
    return { message: `Added the sheet "${range.sheet}". ${FILL_IN}` };
  }

  /** Goes back to the list and the settings of the workbook's plan. */
  async restore(): Promise<void> {
    this.set({ form: blankForm(), items: undefined, history: undefined });
    await this.catchUp();
  }

  dropHistory(): void {
    const { form } = this.state;
    const rows = withoutHistoryColumns(form.settings.rows);
    this.set({ history: undefined, form: withSettings(form, { historyRange: undefined, rows }) });
  }

  async writeExample(job: Job): Promise<void> {
    const { plans, settings } = exampleSheets((await this.readSettings(job.signal)).sheets, new Date());
    await this.workbook.write(plans, job);
    this.set({ form: { settings, typed: {} }, items: undefined, history: undefined });
    // No longer cancellable, since the sheets are there to stay.
    await this.catchUp();
  }

  /** Resolves to nothing when the refresh is refused: `refused` then says why. */
  async build(job: Job, edits: Edits = "refuse"): Promise<Done | Problem | undefined> {
    this.set({ refused: undefined });
    const stored = await this.catchUp(job.signal);
    const { form, items = invalid(NOTHING_SELECTED.items), history } = this.state;
    if (isProblem(stored.settings)) return stored.settings;
    if (isProblem(items)) return items;
    if (isProblem(history)) return history;
    const { settings, toDo } = understand(form, items, history, this.numbers);
    if (toDo.length > 0) return invalid(toDo.join(" "));

    const built = await buildPlan(this.workbook, { settings, items, history, stored, edits }, job);
    if (isProblem(built)) return built;
    if (!built.done) {
      this.set({ refused: built });
      return undefined;
    }
    this.saved = built.settings;
    const planSheets = Object.values(built.sheets);
    this.set({
      stored: { ...stored, planSheets, settingsSheet: built.sheets.settings, settings: built.settings },
      form: this.state.form === form ? { ...form, settings: built.settings } : this.state.form,
    });
    return built.outcome;
  }

  private set(changes: Partial<PlannerState>): void {
    this.state = { ...this.state, ...changes };
    for (const listener of this.listeners) listener();
  }
}

/** The same cells, or the next export of the same report. One that was lost is taken to have been found again. */
function isSameSource(range: SheetRange | undefined, before: Source | Problem | undefined, now: Source): boolean {
  if (!range || !before || isProblem(before) || overlap(range, now.range)) return true;
  const labels = ({ grid }: Source): string[] => readingOf(grid).columns.map(({ label }) => label);
  return areSame(labels(before), labels(now));
}
