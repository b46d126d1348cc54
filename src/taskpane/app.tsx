import { FluentProvider, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useId, useState } from "react";
import { ErrorBoundary } from "./error-boundary";
import { ItemPage } from "./item/item-page";
import { LazyPage } from "./lazy-page";
import { usePane } from "./shared/pane-context";
import { Tabs } from "./tabs";
import { useTheme } from "./theme";

const PAGES = {
  Item: <ItemPage />,
  Catalogue: <LazyPage load={() => import("./catalogue/catalogue-page")} />,
} satisfies Record<string, ReactNode>;

type PageName = keyof typeof PAGES;
const PAGE_NAMES = Object.keys(PAGES) as PageName[];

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
  panel: { flexGrow: 1, minHeight: 0 },
});

export function App(): ReactElement {
  const styles = useStyles();
  const id = useId();
  const { theme, scheme } = useTheme(usePane().workbook.host);
  const [page, setPage] = useState<PageName>("Item");
  // A page stays mounted once opened, so that what was typed and any running job survive a look at another.
  const [opened, setOpened] = useState<ReadonlySet<PageName>>(new Set([page]));

  function open(name: PageName): void {
    setPage(name);
    setOpened(new Set(opened).add(name));
  }

  return (
    <FluentProvider theme={theme} className={styles.provider}>
      <div className={styles.app} style={{ colorScheme: scheme }}>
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
            <ErrorBoundary>{opened.has(name) && PAGES[name]}</ErrorBoundary>
          </div>
        ))}
      </div>
    </FluentProvider>
  );
}
