import { DEMAND_SHAPES } from "../../../model/item";
import { labelText } from "../../cell";
import type { Label } from "../../layout/layout";
import { type FigureKey, type FigureMeaning, IGNORED, keyOf, type Meaning, type Units } from "../../reading";
import { isText } from "../../text/number-text";
import { periodNamed } from "../../text/units";
import { squeeze } from "../../text/words";
import { withRemarks, withUnits } from "../labels/annotations";
import { FIGURE } from "../figures";
import { unitsIn } from "../labels/stated-units";
import { readLabel, unclear } from "../labels/read-label";
import { hasKey, isOtherSetting, type Setting } from "./settings";

/** A row of `defaults` with text for its value. It is a mapping if the text names a column. */
export interface Mapping {
  setting: Setting;
  text: string;
  meaning: Meaning;
}

export function possibleMappings(settings: readonly Setting[]): Mapping[] {
  return settings.flatMap((setting): Mapping[] => {
    const { label, value, isAlone } = setting;
    if (!isText(value) || !isAlone || isOtherSetting(label)) return [];
    const text = labelText(value);
    if (hasKey(label, "ignore")) return [{ setting, text, meaning: IGNORED }];
    const meaning = readLabel(label);
    // A list may have a column called "Month", but "period, month" is still a value.
    const isValue =
      meaning.role === "period"
        ? periodNamed(text)
        : meaning.role === "shape" && DEMAND_SHAPES.some((shape) => shape === squeeze(text));
    return isValue || meaning.role === "ignored" || meaning.role === "unclear" ? [] : [{ setting, text, meaning }];
  });
}

/** The left label gives the units. For those that it does not give, the column's own label may. */
export function mappedMeaning(left: Meaning, label: Label, own: Meaning, titles: readonly string[]): Meaning {
  if (left.role !== "input") return { role: left.role === "unclear" ? "ignored" : left.role };
  const { text, comments } = withUnits(label);
  const stated = unitsIn(text);
  const hasTime = Boolean(left.period ?? left.inPeriods) || FIGURE[left.key].timePower === 0;
  const isUnderstood = own.role === "input" && keyOf(own) === left.key;
  if (!isUnderstood && ((stated.hasStrangeTime && !hasTime) || (stated.hasStrangeScale && !left.scale)))
    return { ...unclear([left.key], "has a unit that cannot be converted"), isUnitInDoubt: true };

  const base = isUnderstood ? own : withOwnUnits(left.key, text);
  const time: Units = hasTime ? left : base;
  const meaning = defined({
    role: "input",
    key: left.key,
    period: time.period,
    window: time.window,
    inPeriods: time.inPeriods,
    percent: left.percent ?? base.percent,
    scale: left.scale ?? base.scale,
    currency: left.currency ?? base.currency,
    countedIn: left.countedIn ?? base.countedIn,
  });
  const remarked = withRemarks(meaning, label.text, comments, titles);
  // A mapping that states a unit is the user's answer to whatever a comment raised.
  return remarked.role === "input" || !(left.period ?? left.percent ?? left.scale) ? remarked : meaning;
}

/** A figure with those of a label's units that suit it, whatever the label's other words. */
export function withOwnUnits(key: FigureKey, text: string): FigureMeaning {
  const { measure, timePower } = FIGURE[key];
  const units = unitsIn(text);
  const isAmount = measure === "money" || measure === "units";
  // A window is a count's unit. For any other figure it only says where the figure came from.
  const hasTime = timePower !== 0 && !units.hasStrangeTime && (key === "demand" || !units.window);
  return defined({
    role: "input",
    key,
    period: hasTime ? (units.period ?? (key === "demand" && units.isDated ? "year" : undefined)) : undefined,
    window: hasTime ? units.window : undefined,
    inPeriods: hasTime ? units.inPeriods : undefined,
    percent: measure === "percent" ? units.percent : undefined,
    scale: isAmount ? units.scale : undefined,
    currency: measure === "money" ? units.currency : undefined,
  });
}

function defined(meaning: FigureMeaning): FigureMeaning {
  return Object.fromEntries(Object.entries(meaning).filter(([, value]) => value !== undefined)) as FigureMeaning;
}
