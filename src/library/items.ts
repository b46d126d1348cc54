import { checkItem } from "../model/check";
import { INPUTS, type OptInField } from "../model/inputs";
import { DEMAND_SHAPES, type Item as WholeItem, makeItem } from "../model/item";
import { invalid, isProblem, type Problem } from "../model/problem";
import { need } from "../model/problem-error";
import { arrayOf, checkFields, MOST_ITEMS, recordOf } from "./arguments";

type OptionalField = OptInField | "demandShape";

/** One stocked product. Every rate and time uses the same period. A limit of 0 means no limit. */
export interface Item extends Omit<WholeItem, OptionalField>, Partial<Pick<WholeItem, OptionalField>> {}

/** An item needs these four, and a holding cost or a carrying rate. Whatever is left out is 0. */
export type ItemInputs = Pick<Item, "demand" | "orderCost" | "unitCost" | "price"> & Partial<Item>;

const NUMBER_FIELDS = INPUTS.map(({ field }) => field);
const FIELDS = [...NUMBER_FIELDS, "demandShape"];

export function readItem(inputs: unknown, name: string, check = checkItem): WholeItem | Problem {
  const record = recordOf(inputs, name, "{ demand, orderCost, unitCost, price, carryingRate }");
  if (isProblem(record)) return record;
  const item = checkFields(record, name, FIELDS) ?? checkTypes(record, name) ?? makeItem(record);
  if (isProblem(item)) return item;
  const problem = check(item);
  return problem ? invalid(`${name}: ${problem.message}`) : item;
}

function checkTypes(record: Record<string, unknown>, name: string): Problem | undefined {
  const field = NUMBER_FIELDS.find((each) => record[each] !== undefined && typeof record[each] !== "number");
  if (field) return invalid(`${name}.${field} is not a number. Give a number.`);
  return record.demandShape === undefined || DEMAND_SHAPES.some((shape) => shape === record.demandShape)
    ? undefined
    : invalid(`${name}.demandShape is not a shape that it knows. Use "gamma" or "normal".`);
}

export function itemOf(inputs: unknown, check = checkItem): WholeItem {
  return need(readItem(inputs, "item", check));
}

/** A bad item keeps its place. */
export function itemsOf(items: unknown): { item: WholeItem | Problem }[] {
  return arrayOf(items, "items", MOST_ITEMS, (inputs, name) => ({ item: readItem(inputs, name) }));
}
