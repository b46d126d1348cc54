/* English is the standard form of every word: the other languages are translated into it. */

/** In each entry the first word is the standard form of the rest. Plurals are implied. */
export const SYNONYMS: readonly string[] = `demand usage consumption requirement offtake demanded
  sale sales selling sell
  forecast fcst forecasted projected
  qty units quantity quantities volume pcs pieces items eaches
  unit each ea piece pc
  order ordering ord reorder reordering
  setup changeover
  purchase purchasing purch buy buying acquisition procurement
  supplier vendor
  cost expense
  price prc
  holding hold carrying carry storage storing warehousing
  stock inventory inv
  backorder backordered backordering backlog backlogged backlogging
  shortage stockout oos
  fraction share proportion portion probability
  wait waiting
  fixed constant
  time duration
  min minimum minimal smallest
  max maximum maximal largest longest
  multiple increment
  standard std
  deviation dev stdev stddev stdv sd sigma
  average avg mean
  last past previous trailing rolling
  level lvl
  cover coverage
  percent pct percentage perc
  number no num nr nbr
  description desc
  omega0 w0
  year yr annum
  years yrs
  yearly annual annually annualised annualized pa
  quarter qtr
  quarters qtrs
  month mo mth mon
  months mos mths
  monthly pcm
  week wk
  weeks wks
  weekly wkly
  thousand 000 000s 1000 1000s x1000 1000x
  million mn mio 000000
  cent pence
  kg kilo kilogram
  tonne ton
  litre liter ltr
  metre meter
  gallon gal
  box boxes
  carton ctn
  dozen doz
  exvat exclvat excludingvat extax excltax excludingtax`.split(/\n\s*/);

/** Phrases whose words, one by one, would say something else. */
export const IDIOMS: readonly [RegExp, string][] = [
  [/out[\s_-]*of[\s_-]*stock/gi, " stockout "],
  [/^\s*stock[\s_-]*in\s*$/gi, "inflow"],
  [/\bp\/a\b/gi, "pa"],
  [/(lead[\s_-]*time|\blt)([\s_(-]*(?:(?:day|week|month)s?[\s_(-]*)?)std/gi, "$1$2 deviation "],
  [/reordering[\s_-]*(min|max)[\s_-]*(?:qty|quantity)/gi, "$1 stock level"],
  [/^\s*(?:qty|quantity|units)[\s_-]*ordered\s*$|^\s*ordered[\s_-]*(?:qty|quantity|units)\s*$/gi, "ordered so far"],
  [/^\s*current[\s_-]*order(?=\s*(?:\(|$))/gi, "order qty"],
  [/^\s*(?:current[\s_-]*(?:qty|quantity)|qty current)\s*$/gi, "stock qty"],
];

/** Words that never change which input a label means. */
export const FILLERS: ReadonlySet<string> = new Set(
  "average expected estimated est approx typical assumed default current the and of in for to item product sku calendar".split(
    " ",
  ),
);

/** Packaging holds several units, so it cannot be what a plain "Unit cost" is the cost of. */
export const PACKAGING: readonly string[] = "case pack carton box pallet dozen".split(" ");
export const MEASURES: ReadonlySet<string> = new Set([
  ...PACKAGING,
  ..."kg tonne lb oz litre ml gallon metre bottle bag roll barrel drum pair".split(" "),
]);

/** A name column names a thing, its identifier or both. */
export const NAMED_THINGS: readonly string[] = "item sku product part article material scenario".split(" ");
export const IDENTIFIERS: readonly string[] = "name id code number ref description".split(" ");

/** Beside an input's phrase, each of these makes a different figure: "Total holding cost", "Min order value". */
export const OTHER_FIGURES: ReadonlySet<string> = new Set(
  `total value amount date level point hand standard deviation variance change saving rank score flag id code
  count number last prior old actual ytd budget`.split(/\s+/),
);

/** Beside "stock", these name a figure about it and not a place where it is. */
export const NOT_PLACES: ReadonlySet<string> = new Set(
  `min max target ideal average opening starting beginning initial previous in out turn turns turnover cover age cost status
  days weeks months excess dead damaged blocked safety buffer cycle`.split(/\s+/),
);

export const MONTHS =
  "jan january, feb february, mar march, apr april, may, jun june, jul july, aug august, sep sept september, oct october, nov november, dec december";

/** Patterns for the names of rows that are no items. */
export const TOTALS = "(?:grand |sub ?-?)?totals?|totaal";
export const AVERAGES = "average|avg|mean";
