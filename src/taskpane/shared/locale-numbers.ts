/** Reads and writes numbers the way one locale does. */
export class LocaleNumbers {
  readonly decimalMark: string;
  private readonly groupMark: string;
  private readonly locale: string;
  /** The locale's own digits, from 0 to 9. They are read, but Latin digits are written, as in Excel's cells. */
  private readonly nativeDigits: readonly string[];

  constructor(tag: string) {
    this.locale = usableLocale(tag);
    const parts = this.formatter({}).formatToParts(1234567.5);
    this.decimalMark = parts.find((part) => part.type === "decimal")?.value ?? ".";
    this.groupMark = plainMarks(parts.find((part) => part.type === "group")?.value ?? ",");
    this.nativeDigits = [...new Intl.NumberFormat(this.locale, { useGrouping: false }).format(9876543210)].reverse();
  }

  /** Rounds to `digits` significant digits, but never beyond whole units. */
  format(value: number, digits = 3): string {
    if (value !== 0 && (Math.abs(value) < 1e-6 || Math.abs(value) >= 1e15))
      return Number(value.toPrecision(digits)).toExponential().toUpperCase().replace(".", this.decimalMark);
    return this.formatter(
      Math.abs(value) >= 10 ** (digits - 1) ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits },
    ).format(value + 0);
  }

  /** 0.7155 is "71.5%". */
  percent(fraction: number, digits = 3): string {
    const precision = Math.abs(fraction) >= 10 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits };
    return this.formatter({ style: "percent", ...precision }).format(fraction + 0);
  }

  /**
   * Undefined unless the text is a number in this locale. Thousands marks must stand where they belong, so that
   * "1.5" in German is refused and never read as 15.
   */
  parse(text: string): number | undefined {
    const cleaned = plainMarks(this.latinDigits(text)).replace(/^\s*\p{Sc}|\p{Sc}\s*$/u, "");
    const match = /^([+-]?)(.*?)(e[+-]?\d+)?$/i.exec(cleaned.trim());
    if (!match) return undefined;
    const [, sign, digits, exponent = ""] = match;
    const [whole, fraction = "", ...rest] = digits.split(this.decimalMark);
    const bare = this.ungroup(whole);
    if (bare === undefined || rest.length > 0 || !/^\d*$/.test(fraction) || bare + fraction === "") return undefined;
    const value = Number(`${sign}${bare}.${fraction}${exponent}`);
    return Number.isFinite(value) ? value + 0 : undefined;
  }

  private ungroup(whole: string): string | undefined {
    if (/^\d*$/.test(whole)) return whole;
    const grouped = whole.replaceAll(this.groupMark, " ");
    const inThrees = /^[1-9]\d{0,2}( \d{3})+$/.test(grouped);
    const bare = grouped.replaceAll(" ", "");
    if (inThrees) return bare;
    // Some locales group differently, such as 12,34,567 in India.
    return /^\d+$/.test(bare) && plainMarks(this.formatter({}).format(BigInt(bare))) === whole ? bare : undefined;
  }

  private latinDigits(text: string): string {
    return this.nativeDigits
      .reduce((latin, digit, value) => latin.replaceAll(digit, String(value)), text)
      .replaceAll("\u066b", this.decimalMark)
      .replace(/[\uff01-\uff5e]/g, (fullWidth) => fullWidth.normalize("NFKC"));
  }

  private formatter(options: Intl.NumberFormatOptions): Intl.NumberFormat {
    return new Intl.NumberFormat(this.locale, { numberingSystem: "latn", ...options });
  }
}

/** Keyboards have one space, apostrophe and minus where typography has several. */
function plainMarks(text: string): string {
  return text
    .replace(/\p{Cf}/gu, "")
    .replace(/\s/g, " ")
    .replaceAll("\u2019", "'")
    .replaceAll("\u2212", "-");
}

function usableLocale(tag: string): string {
  try {
    return Intl.getCanonicalLocales(tag.replaceAll("_", "-"))[0];
  } catch {
    return "en-US";
  }
}
