import { useMemo, useState } from "react";
import { finish } from "../../analysis/steps";
import { listOf, quoteText } from "../../cells/wording";
import { invalid, isProblem, type Problem } from "../../model/problem";
import { type Catalogue, catalogueSteps } from "../../sheets/catalogue/catalogue";
import { EXAMPLE_BUDGET, exampleList } from "../../sheets/catalogue/example-list";
import { counted, inPlainWords } from "../../sheets/catalogue/wording";
import { uniqueSheetName } from "../../sheets/names";
import type { Workbook } from "../../workbook/workbook";
import { usePane } from "../shared/pane-context";
import type { Work } from "../shared/use-job";
import { buildCatalogue } from "./build-catalogue";
import { chooseList, type ChosenList, hasSameLabels, SAMPLE_ROWS } from "./chosen-list";
import { type Form, readForm, type Reading } from "./form";

const BLANK_FORM: Form = { columns: [], period: "year", defaults: {}, budget: "" };

export interface CatalogueState {
  form: Form;
  change(changes: Partial<Form>): void;
  /** Undefined until a list is chosen. */
  chosen: { list: ChosenList; reading: Reading; preview: Catalogue | Problem } | undefined;
  takeSelection: Work;
  writeExample: Work;
  build: Work;
}

/** The Catalogue page without its looks. */
export function useCatalogue(workbook: Workbook): CatalogueState {
  const { numbers } = usePane();
  const [{ list, form }, setState] = useState<{ list?: ChosenList; form: Form }>({ form: BLANK_FORM });

  const chosen = useMemo(() => {
    if (!list) return undefined;
    const reading = readForm(list, form, numbers);
    const { settings } = reading;
    const preview = isProblem(settings)
      ? settings
      : finish(catalogueSteps({ ...list, ...settings, grid: list.sample }));
    return { list, reading, preview };
  }, [list, form, numbers]);

  const takeSelection: Work = async (job) => {
    const { data } = await workbook.selection();
    if (!data) return invalid("The selection is empty. Click a cell in your item list, or select its columns.");
    const next = await chooseList(workbook, data, job);
    if (isProblem(next)) return next;
    // The same list keeps its corrections. Another starts clean: a forgotten default would be a wrong number.
    setState((now) => ({
      list: next,
      form: now.list && hasSameLabels(now.list, next) ? now.form : { ...BLANK_FORM, columns: next.layout.columns },
    }));
    return undefined;
  };

  const writeExample: Work = async (job) => {
    const { plan, list: area } = exampleList(uniqueSheetName("Example catalogue", (await workbook.outline()).sheets));
    await workbook.write([plan], job);
    // No longer cancellable, since the sheet is there to stay.
    const next = await chooseList(workbook, { sheet: plan.name, area });
    if (isProblem(next)) return next;
    setState({
      list: next,
      form: { ...BLANK_FORM, columns: next.layout.columns, budget: numbers.format(EXAMPLE_BUDGET) },
    });
    return undefined;
  };

  const build: Work = async (job) => {
    if (!chosen) return undefined;
    const { settings } = chosen.reading;
    if (isProblem(settings)) return settings;
    const built = await buildCatalogue(workbook, chosen.list, settings, job);
    if (isProblem(built)) return invalid(inPlainWords(built));
    const { rows, leftOut, source } = built.catalogue;
    // The list may have been edited since it was chosen, and the preview should agree with the sheets.
    setState((now) => ({ ...now, list: { ...chosen.list, sample: source.grid.slice(0, SAMPLE_ROWS) } }));
    const count = (size: number, noun: string): string => counted(size, noun, numbers.format(size));
    return {
      message: `Wrote ${listOf(built.sheets.map(quoteText))} for ${count(rows.length - leftOut.length, "item")}.`,
      notes:
        leftOut.length > 0 ? [`The totals leave out ${count(leftOut.length, "row")}, flagged with the cause.`] : [],
    };
  };

  const change = (changes: Partial<Form>): void => setState((now) => ({ ...now, form: { ...now.form, ...changes } }));
  return { form, change, chosen, takeSelection, writeExample, build };
}
