import { type Item, makeItem } from "./item";

/** Example 1 of San-José et al. (2021) with 80% of customers waiting, which is also their Example 2. */
export const EXAMPLE_ITEM: Readonly<Item> = makeItem({
  demand: 1000,
  orderCost: 500,
  unitCost: 10,
  price: 20,
  holdingCost: 1.5,
  carryingRate: 0.3,
  backorderFraction: 0.8,
  backorderFixedCost: 0.1,
  backorderTimeCost: 5,
});

/** The item of Appendix B, which compares the NPV policy with the other two. */
export const NPV_EXAMPLE_ITEM: Readonly<Item> = { ...EXAMPLE_ITEM, carryingRate: 0.15, discountRate: 0.15 };

export const TABLE_3_FRACTIONS: readonly number[] = [0, 0.1, 0.3, 0.7, 0.8, 0.85, 0.9, 0.95, 1];
export const TABLE_B1_FRACTIONS: readonly number[] = [0, 0.1, 0.3, 0.7, 0.8, 0.85, 0.9, 0.92, 0.94, 0.96, 0.98, 1];
