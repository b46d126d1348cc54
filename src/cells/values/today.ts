import { LARGEST_INPUT, quoteNumber } from "../../model/check";
import { INPUTS } from "../../model/inputs";
import { invalid, isProblem } from "../../model/problem";
import { type Known, NOTHING_KNOWN, type Today, TODAY_FIGURES, type TodayFigure } from "../../model/today";
import { labelText } from "../cell";
import type { Question } from "../reading";
import { type Feed, readFeed } from "./feeds";
import type { Items } from "./items";

/** How an item stands today. It is read on request, since a bad value here matters only to the figures that need it. */
export function todayOf({ feeds, filled }: Items, index: number, questions: readonly Question[]): Today {
  const cells = filled.grid[filled.rows[index]];
  const today = { ...NOTHING_KNOWN };
  today.supplier = feeds.supplier.at < 0 ? feeds.supplier.fallback : labelText(cells[feeds.supplier.at]);
  TODAY_FIGURES.forEach((figure, place) => {
    const feed = feeds.all[INPUTS.length + place];
    if (feed.from !== "absent")
      today[figure.field] = checked(
        figure,
        feed,
        feed.from === "inputs" ? readFeed(feed, cells, filled.markOf) : feed.fallback,
      );
    else if (questions.length > 0) {
      const open = questions.find(
        ({ about, candidates, isUnitInDoubt }) =>
          (about === "rivals" || isUnitInDoubt) && candidates[0]?.key === figure.key,
      );
      today[figure.field] = open && invalid(open.text);
    }
  });
  return today;
}

function checked({ mayBeNegative }: TodayFigure, { conversions }: Feed, value: Known): Known {
  if (value === undefined || isProblem(value)) return value;
  if (Math.abs(value) <= LARGEST_INPUT && (mayBeNegative || value >= 0)) return value;
  return invalid(
    `${conversions[0].name} is ${quoteNumber(value)}. Enter ${value < 0 && !mayBeNegative ? "0 or more" : "a number of units"}.`,
  );
}
