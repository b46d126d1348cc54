import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Solution } from "../../analysis/solve";
import type { AnswerWords } from "./answer-words";

const WIDTH = 296;
const PLOT_HEIGHT = 60;
const CYCLES = 3;
const FORCED = "@media (forced-colors: active)";

const useStyles = makeStyles({
  figure: { display: "flex", flexDirection: "column", gap: "2px" },
  plot: {
    width: "100%",
    height: `${PLOT_HEIGHT}px`,
    overflow: "visible",
    "& path": { vectorEffect: "non-scaling-stroke", strokeLinejoin: "round", fillOpacity: 0.22, strokeWidth: "1.5px" },
  },
  stock: {
    fill: tokens.colorBrandForeground1,
    stroke: tokens.colorBrandForeground1,
    [FORCED]: { fill: "CanvasText", stroke: "CanvasText" },
  },
  shortage: {
    fill: tokens.colorPaletteDarkOrangeForeground3,
    stroke: tokens.colorPaletteDarkOrangeForeground3,
    strokeDasharray: "3 2",
    [FORCED]: { fill: "none", stroke: "Highlight" },
  },
  axis: { stroke: tokens.colorNeutralStroke1, [FORCED]: { stroke: "GrayText" } },
  legend: {
    display: "flex",
    flexWrap: "wrap",
    columnGap: "12px",
    color: tokens.colorNeutralForeground3,
    fontSize: "11px",
    lineHeight: "16px",
    "& svg": { marginRight: "4px", fillOpacity: 0.22, verticalAlign: "-1px" },
  },
});

/** Three cycles of net stock over time: stock above the line and backorders below it. */
export function StockPicture({ solution, words }: { solution: Solution; words: AnswerWords }): ReactElement {
  const styles = useStyles();
  const { t, psi, cycle, maxStock, maxBackorder } = solution;
  const zero = (PLOT_HEIGHT * maxStock) / (maxStock + maxBackorder);
  const length = WIDTH / CYCLES;
  const stocked = (length * t) / cycle;
  const repeated = (shape: (start: number) => string): string =>
    Array.from({ length: CYCLES }, (_, index) => shape(index * length)).join("");
  const stockText = `Stock, up to ${words.units(maxStock)}`;
  const gapText = maxBackorder > 0 ? `Backorders, up to ${words.units(maxBackorder)}` : "Out of stock";
  const alternative = [
    "Stock over time.",
    t > 0 && `Stock falls from ${words.units(maxStock)} to none in ${words.days(t)}.`,
    psi > 0 && `The shelf is empty for ${words.days(psi)}.`,
    maxBackorder > 0 && `Backorders grow to ${words.units(maxBackorder)}.`,
    "Then a delivery arrives and the cycle repeats.",
  ];
  return (
    <div className={styles.figure} role="img" aria-label={alternative.filter(Boolean).join(" ")}>
      <svg className={styles.plot} viewBox={`0 0 ${WIDTH} ${PLOT_HEIGHT}`} preserveAspectRatio="none" aria-hidden>
        <path className={styles.axis} d={`M0 ${zero}H${WIDTH}`} />
        {t > 0 && <path className={styles.stock} d={repeated((x) => `M${x} ${zero}V0L${x + stocked} ${zero}`)} />}
        {psi > 0 && (
          <path
            className={styles.shortage}
            d={repeated((x) => `M${x + stocked} ${zero}L${x + length} ${PLOT_HEIGHT}V${zero}`)}
          />
        )}
      </svg>
      <div className={styles.legend}>
        {t > 0 && <Key className={styles.stock} shape="M1 9V1L9 9" text={stockText} />}
        {psi > 0 && (
          <Key className={styles.shortage} shape={maxBackorder > 0 ? "M1 1L9 9V1" : "M0 5H10"} text={gapText} />
        )}
      </div>
    </div>
  );
}

function Key({ className, shape, text }: { className: string; shape: string; text: string }): ReactElement {
  return (
    <span>
      <svg width="10" height="10" aria-hidden>
        <path className={className} d={shape} />
      </svg>
      {text}
    </span>
  );
}
