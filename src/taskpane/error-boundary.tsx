import { Button } from "@fluentui/react-components";
import { Component, type ReactNode } from "react";
import { Page } from "./shared/layout";
import { Notice } from "./shared/notice";

interface Props {
  children: ReactNode;
  onRetry?(): void;
}

/** Keeps one page's failure, such as a script that did not download, from blanking the whole pane. */
export class ErrorBoundary extends Component<Props, { cause?: string }> {
  override state: { cause?: string } = {};

  static getDerivedStateFromError(error: unknown): { cause: string } {
    return { cause: error instanceof Error ? error.message : String(error) };
  }

  private readonly retry = (): void => {
    this.props.onRetry?.();
    this.setState({ cause: undefined });
  };

  override render(): ReactNode {
    if (this.state.cause === undefined) return this.props.children;
    const retry = (
      <Button size="small" onClick={this.retry}>
        Try again
      </Button>
    );
    return (
      <Page>
        <Notice intent="error" actions={retry}>
          <p>This page could not be shown. Check your connection and try again, or reload the add-in.</p>
          <p>The cause: {this.state.cause}</p>
        </Notice>
      </Page>
    );
  }
}
