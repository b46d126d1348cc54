import { INPUT, type InputKey, INPUTS, type InputSpec, OPT_IN_INPUTS } from "../../model/inputs";
import { TODAY_FIGURES } from "../../model/today";
import type { FigureKey } from "../reading";

/** What the reader needs to know of an input, or of a figure that describes today. */
export interface Figure extends Pick<InputSpec, "label" | "symbol" | "unit" | "measure" | "timePower"> {
  key: FigureKey;
}

const A_COUNT = { symbol: "", unit: "units", measure: "units", timePower: 0 } as const;

export const FIGURES: readonly Figure[] = [...INPUTS, ...TODAY_FIGURES.map((figure) => ({ ...figure, ...A_COUNT }))];
export const FIGURE = Object.fromEntries(FIGURES.map((figure) => [figure.key, figure])) as Readonly<
  Record<FigureKey, Figure>
>;

export function isInput(key: FigureKey): key is InputKey {
  return key in INPUT;
}

export function isOptIn(key: FigureKey): boolean {
  return OPT_IN_INPUTS.some((spec) => spec.key === key);
}

/** Demand, order cost, unit cost or price. */
export function isBasic(key: FigureKey): boolean {
  return isInput(key) && INPUT[key].group === "basics";
}
