import { createRoot } from "react-dom/client";
import type { Workbook } from "../workbook/workbook";
import { App } from "./app";
import { PaneProvider } from "./shared/pane-context";

/** Shows the task pane in `element`, which needs a height of its own: the pane fills it and scrolls inside it. */
export function mountPane(element: HTMLElement, workbook: Workbook): void {
  createRoot(element).render(
    <PaneProvider workbook={workbook}>
      <App />
    </PaneProvider>,
  );
}
