import { ProgressBar } from "@fluentui/react-components";
import { type ComponentType, lazy, type ReactElement, Suspense, useState } from "react";
import type { Workbook } from "../workbook/workbook";
import { ErrorBoundary } from "./error-boundary";
import { usePane } from "./shared/pane-context";

export type PageLoader = () => Promise<{ default: ComponentType<{ workbook: Workbook }> }>;

/** A page whose script is downloaded when it is first shown. */
export function LazyPage({ load }: { load: PageLoader }): ReactElement {
  const { workbook } = usePane();
  // React remembers a failed download, so trying again takes a new lazy component.
  const [Loaded, setLoaded] = useState(() => lazy(load));
  return (
    <ErrorBoundary onRetry={() => setLoaded(lazy(load))}>
      <Suspense fallback={<ProgressBar aria-label="Loading the page" />}>
        <Loaded workbook={workbook} />
      </Suspense>
    </ErrorBoundary>
  );
}
