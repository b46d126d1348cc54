import { FluentProvider, makeStyles, tokens } from "@fluentui/react-components";
import { type FocusEvent, type ReactElement, useCallback, useId, useRef, useState } from "react";
import { SETTINGS_NAME } from "../sheets/record/names";
import type { Outline } from "../workbook/workbook";
import { ErrorBoundary } from "./error-boundary";
import { ItemPage } from "./item/item-page";
import { useItem } from "./item/use-item";
import { LazyPage } from "./lazy-page";
import { usePane } from "./shared/pane-context";
import { Tabs } from "./tabs";
import { useTheme } from "./theme";

const PAGE_NAMES = ["Item", "Sheets", "Catalogue", "Functions", "Help"] as const;
type PageName = (typeof PAGE_NAMES)[number];

const useStyles = makeStyles({
  provider: { height: "100%" },
  app: {
    display: "flex",
    flexDirection: "column",
    height: "100%",
    backgroundColor: tokens.colorNeutralBackground2,
    overflowWrap: "break-word",
    ":where(&) :where(h1, h2, h3, p, dl, dd, figure)": { margin: 0 },
    "& :is(summary, [role=tab], [tabindex='0']):focus-visible": {
      outline: `2px solid ${tokens.colorStrokeFocus2}`,
      outlineOffset: "-2px",
    },
  },
  // Office shows the name above the pane; this copy is for screen readers.
  unseen: { position: "absolute", width: "1px", height: "1px", overflow: "hidden", clipPath: "inset(50%)" },
  panel: { flexGrow: 1, minHeight: 0 },
});

export function App(): ReactElement {
  const styles = useStyles();
  const id = useId();
  const { workbook, busy } = usePane();
  const { theme, scheme } = useTheme(workbook.host);
  const [page, setPage] = useState<PageName>("Item");
  // A page stays mounted once opened, so that what was typed and any running job survive a look at another.
  const [opened, setOpened] = useState<ReadonlySet<PageName>>(new Set([page]));
  const isUsed = useRef(false);
  const openAtPlan = useCallback(({ names }: Outline) => {
    if (isUsed.current || !names.some(({ name, range }) => range && name === SETTINGS_NAME)) return;
    setPage("Catalogue");
    setOpened((now) => new Set(now).add("Catalogue"));
  }, []);
  const item = useItem(openAtPlan);

  function open(name: PageName): void {
    setPage(name);
    setOpened(new Set(opened).add(name));
    document.getElementById(id + name)?.focus();
  }

  /** The user may have edited a Model sheet while away from the pane. */
  function onFocus({ currentTarget, relatedTarget }: FocusEvent): void {
    isUsed.current = true;
    if (!busy && !currentTarget.contains(relatedTarget)) item.refreshModels();
  }

  const pages: Record<PageName, ReactElement> = {
    Item: <ItemPage item={item} onOpen={open} />,
    Sheets: <LazyPage load={() => import("./sheets/sheets-page")} props={{ item, onEdit: () => open("Item") }} />,
    Catalogue: <LazyPage load={() => import("./catalogue/catalogue-page")} props={{}} />,
    Functions: <LazyPage load={() => import("./functions/functions-page")} props={{ item }} />,
    Help: <LazyPage load={() => import("./help/help-page")} props={{}} />,
  };

  return (
    <FluentProvider theme={theme} className={styles.provider}>
      <div className={styles.app} style={{ colorScheme: scheme }} onFocus={onFocus}>
        <h1 className={styles.unseen}>ROI Inventory</h1>
        <Tabs idPrefix={id} names={PAGE_NAMES} selected={page} onSelect={open} />
        {PAGE_NAMES.map((name) => (
          <div
            key={name}
            id={`${id}${name}-panel`}
            role="tabpanel"
            aria-labelledby={id + name}
            className={styles.panel}
            hidden={name !== page}
          >
            <ErrorBoundary>{opened.has(name) && pages[name]}</ErrorBoundary>
          </div>
        ))}
      </div>
    </FluentProvider>
  );
}
