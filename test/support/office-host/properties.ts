import { demand } from "./cells";

/** Says whether Excel accepts a value. */
export type Rule = (value: unknown) => boolean;
export interface Schema {
  [property: string]: Rule | Schema;
}

export const flag: Rule = (value) => typeof value === "boolean";
export const colour: Rule = (value) => typeof value === "string" && /^#[\dA-F]{6}$/i.test(value);

export function text(longest: number): Rule {
  return (value) => typeof value === "string" && value.length <= longest;
}

export function between(least: number, most: number): Rule {
  return (value) => typeof value === "number" && value >= least && value <= most;
}

export function oneOf(...options: unknown[]): Rule {
  return (value) => options.includes(value);
}

/** An object with these fields and no others. */
export function shaped(fields: Record<string, Rule>): Rule {
  return (value) =>
    typeof value === "object" &&
    value !== null &&
    Object.keys(value).every((key) => key in fields) &&
    Object.entries(fields).every(([key, rule]) => rule((value as Record<string, unknown>)[key]));
}

export function optional(rule: Rule): Rule {
  return (value) => value === undefined || value === null || rule(value);
}

export const FONT: Schema = { Bold: flag, Italic: flag, Size: between(1, 409), Color: colour };

/** An object whose properties can be set to what the schema allows. Each is recorded under its dotted path. */
export function settable(schema: Schema, record: (path: string, value: unknown) => void): Record<string, object> {
  const object: Record<string, object> = {};
  for (const [name, rule] of Object.entries(schema)) {
    if (typeof rule !== "function") object[name] = settable(rule, (path, value) => record(`${name}.${path}`, value));
    else
      Object.defineProperty(object, name, {
        set(value: unknown) {
          demand(rule(value), `${name} cannot be ${JSON.stringify(value)}.`);
          record(name, value);
        },
      });
  }
  return object;
}
