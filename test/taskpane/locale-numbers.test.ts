import fc from "fast-check";
import { LocaleNumbers } from "../../src/taskpane/shared/locale-numbers";

const LOCALES = ["en-US", "en-IN", "de-DE", "de-CH", "fr-FR", "es-ES", "sv-SE", "tr-TR", "ar-EG", "he-IL", "ja-JP"];

test.each([
  ["en-US", "1,234.5", 1234.5],
  ["en-US", " .5 ", 0.5],
  ["en-US", "5.", 5],
  ["en-US", "$1,000", 1000],
  ["en-US", "1e-3", 0.001],
  ["en-IN", "12,34,567.5", 1234567.5],
  ["de-DE", "1.234,5 €", 1234.5],
  ["de-DE", "1.500", 1500],
  ["de-CH", "1'234.5", 1234.5],
  ["fr-FR", "1 234,5", 1234.5],
  ["sv-SE", "−2,5", -2.5],
  ["ar-EG", "١٢٫٥", 12.5],
  ["ja-JP", "１２．５", 12.5],
  ["de_DE", "0,25", 0.25],
  ["not a locale", "0.25", 0.25],
])("%s reads %j as %d", (locale, text, value) => {
  expect(new LocaleNumbers(locale).parse(text)).toBe(value);
});

test.each([
  ["en-US", "1,5"],
  ["en-US", "0,125"],
  ["en-US", "1.234,5"],
  ["en-US", "1 2"],
  ["en-US", "0x10"],
  ["en-US", "Infinity"],
  ["en-US", "1e999"],
  ["en-US", "10k"],
  ["en-US", "."],
  ["en-US", ""],
  ["de-DE", "1.5"],
  ["de-DE", "0.125"],
  ["fr-FR", "1.500"],
])("%s refuses %j rather than guess", (locale, text) => {
  expect(new LocaleNumbers(locale).parse(text)).toBeUndefined();
});

test("figures are rounded for reading, but never beyond whole units or down to nothing", () => {
  const numbers = new LocaleNumbers("en-US");
  const shown = [617.95, 1234567.8, 3.7299, 0.00041234, 1.5e-9, -0].map((value) => numbers.format(value));
  expect(shown).toEqual(["618", "1,234,568", "3.73", "0.000412", "1.5E-9", "0"]);
  expect(new LocaleNumbers("de-DE").percent(0.715472, 4)).toBe("71,55\u00a0%");
});

test.each(LOCALES)("%s reads back what it writes", (locale) => {
  const numbers = new LocaleNumbers(locale);
  const decimals = fc.tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.integer({ min: -18, max: 9 }));
  fc.assert(
    fc.property(decimals, ([digits, power]) => {
      const value = Number(`${digits}e${power}`);
      expect(numbers.parse(numbers.format(value, 12))).toBe(value);
    }),
    { seed: 1 },
  );
});

test("any text is a finite number or is refused", () => {
  const text = fc.string({ unit: fc.constantFrom(..."0123456789.,' eE+-%$\n") });
  fc.assert(
    fc.property(fc.constantFrom(...LOCALES), text, (locale, typed) => {
      expect(Number.isFinite(new LocaleNumbers(locale).parse(typed) ?? 0)).toBe(true);
    }),
    { seed: 2, numRuns: 500 },
  );
});
