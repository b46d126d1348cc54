import { useMemo, useState } from "react";
import { finish } from "../../analysis/steps";
import { counted, listOf, quoteText } from "../../cells/wording";
import { invalid, isProblem, type Problem } from "../../model/problem";
import { type Catalogue, catalogueSteps } from "../../sheets/catalogue/catalogue";
import { EXAMPLE_BUDGET, exampleList } from "../../sheets/catalogue/example-list";
import { inPlainWords } from "../../sheets/catalogue/wording";
import { uniqueSheetName } from "../../sheets/names";
import type { Workbook } from "../../workbook/workbook";
import { usePane } from "../shared/pane-context";
import type { Work } from "../shared/use-job";
import { buildCatalogue } from "./build-catalogue";
import { chooseList, type ChosenList, hasSameLabels, SAMPLE_ROWS } from "./chosen-list";
import { blankForm, type Form, readForm, type Reading } from "./form";

interface Draft {
  list: ChosenList;
  form: Form;
}

export interface CatalogueState {
  /** Undefined until a list is chosen. */
  chosen: (Draft & { reading: Reading; preview: Catalogue | Problem }) | undefined;
  edit(changes: Partial<Form>): void;
  takeSelection: Work;
  writeExample: Work;
  build: Work;
}

/** The Catalogue page without its looks. */
export function useCatalogue(workbook: Workbook): CatalogueState {
  const { numbers } = usePane();
  const [draft, setDraft] = useState<Draft>();

  const chosen = useMemo(() => {
    if (!draft) return undefined;
    const { list, form } = draft;
    const reading = readForm(list, form, numbers);
    const { settings } = reading;
    const preview = isProblem(settings)
      ? settings
      : finish(catalogueSteps({ ...list, ...settings, grid: list.sample }));
    return { list, form, reading, preview };
  }, [draft, numbers]);

  const takeSelection: Work = async (job) => {
    const { data } = await workbook.selection();
    if (!data) return invalid("The selection is empty. Click a cell in your item list, or select its columns.");
    const list = await chooseList(workbook, data, job);
    if (isProblem(list)) return list;
    setDraft((before) => ({ list, form: formFor(list, before) }));
    return undefined;
  };

  const writeExample: Work = async (job) => {
    const { plan, list: area } = exampleList(uniqueSheetName("Example catalogue", (await workbook.outline()).sheets));
    await workbook.write([plan], job);
    // No longer cancellable, since the sheet is there to stay.
    const list = await chooseList(workbook, { sheet: plan.name, area });
    if (isProblem(list)) return list;
    setDraft({ list, form: { ...blankForm(list), budget: numbers.format(EXAMPLE_BUDGET) } });
    return undefined;
  };

  const build: Work = async (job) => {
    if (!chosen) return undefined;
    const { settings } = chosen.reading;
    if (isProblem(settings)) return settings;
    const built = await buildCatalogue(workbook, chosen.list, settings, job);
    if (isProblem(built)) return invalid(inPlainWords(built));
    const { rows, leftOut, skippedRows, source } = built.catalogue;
    // The list may have been edited since it was chosen, and the preview should agree with the sheets.
    setDraft((now) => now && { ...now, list: { ...now.list, sample: source.grid.slice(0, SAMPLE_ROWS) } });
    const count = (size: number, noun: string): string => counted(numbers.format(size), noun);
    return {
      message: `Wrote ${listOf(built.sheets.map(quoteText))} for ${count(rows.length - leftOut.length, "item")}.`,
      notes: [
        leftOut.length > 0 ? `The totals leave out ${count(leftOut.length, "row")}, flagged with the cause.` : "",
        skippedRows.length > 0 ? `Skipped as headings or totals: ${count(skippedRows.length, "row")}.` : "",
      ].filter(Boolean),
    };
  };

  function edit(changes: Partial<Form>): void {
    setDraft((now) => now && { ...now, form: { ...now.form, ...changes } });
  }
  return { chosen, edit, takeSelection, writeExample, build };
}

/** The same list keeps what was set for it. Another starts clean: a forgotten default would be a wrong number. */
function formFor(list: ChosenList, before: Draft | undefined): Form {
  return before && hasSameLabels(before.list, list) ? before.form : blankForm(list);
}
