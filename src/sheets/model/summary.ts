import type { Objective } from "../../model/policy";
import { derived, isNegative, isNumber, isSame, type Linked, phrase, says, when, type Words } from "../drawing/linked";
import type { ModelLink } from "./model-link";
import type { Figures } from "./policy-figures";
import type { Results } from "./results-block";
import { UNBOUNDED, unboundedCause } from "./unbounded";

const AIM: Readonly<Record<Objective, string>> = { roi: "ROI", profit: "profit", npv: "NPV" };
const LOSS_MAKER =
  "The item loses money however it is ordered, so the choice is whether to stock it at all. The ROI policy loses the " +
  "least on each unit of money spent, and the profit policy the least in total.";

/** A policy in a sentence or two, or the reason why there is none. */
export function describePolicy(model: ModelLink, objective: Objective, results: Results, figures: Figures): Words {
  const regime = results(objective, "regime");
  const units = (key: "lot_size" | "cycle_days" | "psi_days"): Linked<string> =>
    model.figure(
      results(objective, key),
      "units",
      Number(results(objective, key === "psi_days" ? "cycle_days" : key).value),
    );
  const order = phrase`Order ${units("lot_size")} units every ${units("cycle_days")} days`;
  const [roi, profit] = [results(objective, "roi"), results(objective, "profit")];
  const waiting = model.input("backorder_fraction");
  const losesMargin = {
    formula: `AND(${waiting.formula}<1,${profit.formula}>0)`,
    value: waiting.value < 1 && typeof profit.value === "number" && profit.value > 0,
  };
  const same = `. A stock-out of any length would give the same ${AIM[objective]}`;
  const noneAssumed = `${same}, so the figures assume none.`;
  const shortage = when(
    says(regime, "planned shortage"),
    phrase`, with the shelf empty for the last ${units("psi_days")} days.`,
    when(
      says(regime, "indifferent"),
      objective === "roi" ? when(losesMargin, ` and never run out${same} but less profit.`, noneAssumed) : noneAssumed,
      " and never run out.",
    ),
  );
  const size = derived([profit], (money) => `ABS(${money})`, Math.abs);
  const earns = phrase`ROI is ${model.figure(roi, "percent")}, ${when(isNegative(profit), "with a loss of", "with a profit of")} ${model.figure(size, "money")} per ${model.period}.`;
  const advice = model.uncertain ? describeRule(model, objective, results) : phrase`${order}${shortage}`;
  const endless = phrase`${UNBOUNDED} ${unboundedCause(waiting)}`;
  const note = figures(objective, "note");
  const missing = note.stored ? String(note.value) : { formula: note.formula, value: String(note.value) };
  return when(isNumber(roi, profit), when(says(regime, "unbounded"), endless, phrase`${advice} ${earns}`), missing);
}

/** With uncertain demand, the stock position says when to order, and the rest are averages. */
function describeRule(model: ModelLink, objective: Objective, results: Results): Words {
  const units = (key: "lot_size" | "reorder_position" | "cycle_days"): Words =>
    model.figure(
      results(objective, key),
      "units",
      Number(results(objective, key === "cycle_days" ? key : "lot_size").value),
    );
  const fill = model.figure(results(objective, "fill_rate"), "percent");
  return phrase`Order ${units("lot_size")} units when stock on hand plus on order falls to ${units("reorder_position")}, about every ${units("cycle_days")} days. That meets ${fill} of demand from the shelf.`;
}

/** The note of ROI.POLICY on an ROI policy that has figures, such as that it waits for an empty shelf before it orders. */
export function describeDoubts(results: Results, figures: Figures): Words {
  const { formula, value } = figures("roi", "note");
  const note = { formula, value: String(value) };
  return when(isNumber(results("roi", "cycle_days")), when(says(note, ""), "", phrase`ROI policy: ${note}`), "");
}

/** What choosing one of the ROI and profit policies gives up of the other. */
export function describeTradeOff(model: ModelLink, results: Results): Words {
  const gap = (better: Objective, worse: Objective, key: "roi" | "profit", scale: number): Linked<string> => {
    const difference = derived(
      [results(better, key), results(worse, key)],
      (high, low) => `${scale === 1 ? "" : `${scale}*`}ABS(${high}-${low})`,
      (high, low) => scale * Math.abs(high - low),
    );
    const like = key === "roi" ? 10 : results(better, "spend").value;
    return model.figure(difference, "money", typeof like === "number" ? like : 0);
  };
  const [best, other] = [results("roi", "roi"), results("profit", "roi")];
  const choice = phrase`Against the profit policy, the ROI policy adds ${gap("roi", "profit", "roi", 100)} percentage points of ROI and gives up ${gap("profit", "roi", "profit", 1)} of profit per ${model.period}.${describeFreedMoney(model, results)}`;
  return when(
    isNumber(best, other),
    when(
      isNegative(best),
      LOSS_MAKER,
      when(isSame([best, other]), "None: the profit policy also has the best ROI.", choice),
    ),
    "",
  );
}

/** What the money that the ROI policy does not spend must earn to make up for the profit that it gives up. */
function describeFreedMoney(model: ModelLink, results: Results): Words {
  const [profit, spend] = (["profit", "spend"] as const).map((key) =>
    derived(
      [results("profit", key), results("roi", key)],
      (high, low) => `(${high}-${low})`,
      (high, low) => high - low,
    ),
  );
  const needed = derived(
    [profit, spend],
    (lost, freed) => `${lost}/${freed}`,
    (lost, freed) => lost / freed,
  );
  const freed = model.figure(spend, "money", Number(results("profit", "spend").value) || 0);
  return when(
    { formula: `SIGN(${spend.formula})>0`, value: Number(spend.value) > 0 },
    phrase` It spends ${freed} less, so it is the better one only if that money can earn an ROI above ${model.figure(needed, "percent")} elsewhere.`,
    "",
  );
}
