import { EXAMPLE_ITEM, NPV_EXAMPLE_ITEM, TABLE_3_FRACTIONS } from "../../../model/examples";
import { type Item, makeItem } from "../../../model/item";
import type { Scenario, SheetOrder } from "../../../sheets/order/sheet-order";

export interface Preset {
  label: string;
  scenario: Scenario;
}

function preset(name: string, lesson: string, item: Item): Preset {
  return { label: `${name}: ${lesson}`, scenario: { name, period: "year", item } };
}

const SECTION_5_ITEM = makeItem({
  demand: 1000,
  orderCost: 1000,
  unitCost: 4,
  price: 8,
  holdingCost: 0.8,
  carryingRate: 0.3,
  backorderFraction: 0.6,
  backorderFixedCost: 0.25,
  backorderTimeCost: 2,
});

/** What a blank form starts with. Without a floor, the ROI policy of an ordinary item may plan months out of stock. */
export const USUAL_FILL_RATE = 0.95;

export const WORKED_EXAMPLE = preset("Example 1", "most customers wait", EXAMPLE_ITEM);

/** Example 1's inputs and Table 3. */
export const EXAMPLE_ORDER: SheetOrder = {
  scenario: WORKED_EXAMPLE.scenario,
  mode: "live",
  requests: [{ kind: "sweep", parameter: "backorder_fraction", values: TABLE_3_FRACTIONS, withNpv: false }],
};

/** The items of San-José et al. (2021). */
export const PRESETS: readonly Preset[] = [
  WORKED_EXAMPLE,
  preset("Section 5, first item", "both policies run out", SECTION_5_ITEM),
  preset("Section 5, second item", "ROI has no best order", {
    ...SECTION_5_ITEM,
    backorderFraction: 0.5,
    backorderTimeCost: 0,
  }),
  preset(
    "Section 5, third item",
    "a loss-maker",
    makeItem({
      demand: 1000,
      orderCost: 2000,
      unitCost: 4,
      price: 8,
      holdingCost: 6,
      carryingRate: 0.5,
      lostSaleFixedCost: 0.05,
    }),
  ),
  preset("Appendix B", "the NPV example", NPV_EXAMPLE_ITEM),
];
