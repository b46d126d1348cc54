import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Notice } from "../../shared/notice";
import { usePane } from "../../shared/pane-context";
import type { ItemStore } from "../use-item";
import { borrowedNames, leftovers } from "../form/borrowed";
import { withLeftovers, withoutLeftovers } from "../form/item-state";

/** Stays until the user has cleared or accepted what an example left in their item. */
export function LeftoversNotice({ item }: { item: ItemStore }): ReactElement | null {
  const { numbers } = usePane();
  const keys = leftovers(item.state);
  if (keys.length === 0) return null;
  const actions = (
    <>
      <Button size="small" appearance="primary" onClick={() => item.update((now) => withoutLeftovers(now, numbers))}>
        Clear
      </Button>
      <Button size="small" onClick={() => item.update(withLeftovers)}>
        Keep
      </Button>
    </>
  );
  return (
    <Notice intent="warning" urgent beside actions={actions}>
      This still uses the example’s {borrowedNames(keys)}.
    </Notice>
  );
}
