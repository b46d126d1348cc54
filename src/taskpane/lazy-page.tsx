import { type ComponentType, lazy, type ReactElement, Suspense, useState } from "react";
import { ErrorBoundary } from "./error-boundary";
import { ProgressBar } from "./shared/progress-bar";

interface LazyPageProps<Props> {
  load(): Promise<{ default: ComponentType<Props> }>;
  props: Props;
}

/** A page whose script is downloaded when it is first shown. */
export function LazyPage<Props extends object>({ load, props }: LazyPageProps<Props>): ReactElement {
  // React remembers a failed download, so trying again takes a new lazy component.
  const [page, setPage] = useState(() => lazy(load));
  const Loaded = page as unknown as ComponentType<Props>;
  return (
    <ErrorBoundary onRetry={() => setPage(lazy(load))}>
      <Suspense fallback={<ProgressBar label="Loading the page" />}>
        <Loaded {...props} />
      </Suspense>
    </ErrorBoundary>
  );
}
