import { type Column, columnFor, type FigureKey } from "../../reading";
import { isBasic, isInput } from "../figures";
import { lineRoleOf, rankAs } from "../labels/other-roles";

/** Which columns hold what: all that is needed to tell a table's items from its other rows. */
export interface Shape {
  isTurned: boolean;
  /** The columns of inputs, demand first. */
  inputs: readonly number[];
  /** Those of demand, order cost, unit cost and price. */
  basics: readonly number[];
  hasDemand: boolean;
  /** -1 if there is no column of names. */
  nameAt: number;
  /** A date beside a quantity, as in a sales history. `isPlain` if an invoice's number or the labels leave no doubt. */
  lines: { dateAt: number; quantityAt: number; isPlain: boolean } | undefined;
}

export function shapeOf(columns: readonly Column[], isTurned: boolean): Shape {
  const places = (test: (key: FigureKey) => boolean): number[] =>
    columns.flatMap(({ meaning }, at) => (meaning.role === "input" && test(meaning.key) ? [at] : []));
  const demand = places((key) => key === "demand");
  return {
    isTurned,
    inputs: [...demand, ...places((key) => key !== "demand" && isInput(key))],
    // Any one month may have sold nothing.
    basics: places((key) => isBasic(key) && (key !== "demand" || demand.length === 1)),
    hasDemand: demand.length > 0,
    nameAt: columnFor(columns, "name"),
    lines: isTurned || demand.length > 1 ? undefined : linesIn(columns),
  };
}

function linesIn(columns: readonly Column[]): Shape["lines"] {
  const roles = columns.map(({ label, meaning, isMapped }) =>
    meaning.role === "ignored" && !isMapped ? lineRoleOf(label) : undefined,
  );
  const best = (role: string): number => {
    const plain = roles.findIndex((it) => it?.role === role && it.rank === 2);
    return plain >= 0 ? plain : roles.findIndex((it) => it?.role === role);
  };
  const demandAt = columnFor(columns, "demand");
  const demand = columns[demandAt]?.meaning;
  // A yearly or mapped demand is a rate, whatever dates stand beside it.
  if (demand?.role === "input" && (demand.period === "year" || columns[demandAt].isMapped)) return undefined;
  const ordered = columns.findIndex(({ label }) => rankAs("quantity", label) > 0);
  const [dateAt, quantityAt] = [best("date"), [demandAt, best("quantity"), ordered].find((at) => at >= 0)];
  if (dateAt < 0 || quantityAt === undefined) return undefined;
  return {
    dateAt,
    quantityAt,
    isPlain:
      best("document") >= 0 || (roles[dateAt]?.rank === 2 && rankAs("quantity", columns[quantityAt].label) === 2),
  };
}
