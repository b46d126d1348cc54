/** The signs and short names that each currency is written with. A sign such as $ belongs to several. */
const SIGNS: Readonly<Record<string, string>> = {
  usd: "$ dollar",
  cad: "$ dollar",
  aud: "$ dollar",
  nzd: "$ dollar",
  sgd: "$ dollar",
  hkd: "$ dollar",
  twd: "$ dollar",
  mxn: "$ peso",
  ars: "$ peso",
  clp: "$ peso",
  cop: "$ peso",
  brl: "$ reais",
  php: "₱ peso",
  eur: "€ euro",
  gbp: "£",
  egp: "£",
  jpy: "¥ yen 円",
  cny: "¥ yuan rmb 元",
  inr: "₹ rs rupee",
  pkr: "rs rupee",
  lkr: "rs rupee",
  chf: "fr franc",
  sek: "kr",
  nok: "kr",
  dkk: "kr",
  pln: "zł zl",
  czk: "kč kc",
  krw: "₩",
  rub: "₽",
  try: "₺ tl",
  uah: "₴",
  ils: "₪",
  ngn: "₦",
  thb: "฿",
  vnd: "₫",
  idr: "rp",
  myr: "rm",
  zar: "rand",
  huf: "",
  ron: "",
  aed: "",
  sar: "",
  kes: "",
  bdt: "",
};

const SPELLINGS = Object.entries(SIGNS).map(([code, signs]) => [code, ...signs.split(" ").filter(Boolean)]);

/** Every code, sign and name, in lower case. */
export const CURRENCY_WORDS: ReadonlySet<string> = new Set(SPELLINGS.flat());

/** Whether two currency words can mean one currency, as "$" and "usd" can. */
export function canBeSameCurrency(first: string, second: string): boolean {
  return first === second || SPELLINGS.some((words) => words.includes(first) && words.includes(second));
}
