import { createContext, type ReactElement, type ReactNode, useContext, useMemo, useState } from "react";
import type { Workbook } from "../../workbook/workbook";
import { LocaleNumbers } from "./locale-numbers";

export interface Pane {
  workbook: Workbook;
  numbers: LocaleNumbers;
  /** Whether a job is running on any page. Two at once could pick the same sheet name. */
  busy: boolean;
  setBusy(busy: boolean): void;
}

const PaneContext = createContext<Pane | undefined>(undefined);

export function PaneProvider({ workbook, children }: { workbook: Workbook; children: ReactNode }): ReactElement {
  const [busy, setBusy] = useState(false);
  const numbers = useMemo(() => new LocaleNumbers(workbook.host.locale), [workbook]);
  const pane = useMemo(() => ({ workbook, numbers, busy, setBusy }), [workbook, numbers, busy]);
  return <PaneContext.Provider value={pane}>{children}</PaneContext.Provider>;
}

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("usePane needs a PaneProvider above it.");
  return pane;
}
