import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Announced } from "../../shared/layout";
import { Notice } from "../../shared/notice";
import { relabelPeriod } from "../form/item-form";
import { type Draft, type News, restored } from "../form/item-state";
import type { ItemStore } from "../use-item";

/** Says what was just done to the form, and offers to take it back. */
export function NewsNotice({ item, kind }: { item: ItemStore; kind: News["kind"] }): ReactElement {
  const { news, form, borrowed, link } = item.state;

  function takeBack(label: string, draft: Draft | undefined): ReactElement | undefined {
    return (
      draft && (
        <Button size="small" onClick={() => item.update((state) => restored(state, draft))}>
          {label}
        </Button>
      )
    );
  }
  const dismiss = (): void => item.update((state) => ({ ...state, news: undefined }));

  return (
    <Announced>
      {kind === "loaded" && news?.kind === kind && (
        <Notice
          beside={news.lines.length === 1 && !news.doubts?.length}
          intent={news.doubts?.length ? "warning" : "info"}
          actions={takeBack("Undo", news.before)}
          onDismiss={dismiss}
        >
          {news.doubts?.map((doubt) => (
            <p key={doubt}>
              <b>Check:</b> {doubt}
            </p>
          ))}
          <Lines lines={news.lines} />
        </Notice>
      )}
      {kind === "converted" && news?.kind === kind && (
        <Notice
          intent="info"
          actions={takeBack(
            "Keep the numbers as typed",
            news.before && { form: relabelPeriod(news.before, form.period), borrowed, link },
          )}
          onDismiss={dismiss}
        >
          Demand, rates and costs over time were converted from per {news.from} to per {form.period}, so the item is the
          same.
        </Notice>
      )}
    </Announced>
  );
}

/** The whole account of a reading would push the form out of a small pane. */
function Lines({ lines: [first, ...rest] }: { lines: readonly string[] }): ReactElement {
  if (rest.length === 0) return <p>{first}</p>;
  return (
    <details>
      <summary style={{ cursor: "pointer", minHeight: 24 }}>{first}</summary>
      {rest.map((line) => (
        <p key={line}>{line}</p>
      ))}
    </details>
  );
}
