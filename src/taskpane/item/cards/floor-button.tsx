import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePane } from "../../shared/pane-context";
import type { ItemStore } from "../use-item";
import { withFloor } from "../form/item-state";
import { USUAL_FILL_RATE } from "../form/presets";

/** The one-click cure for an item whose stock-outs cost too little to end. */
export function FloorButton({ item }: { item: ItemStore }): ReactElement {
  const { numbers } = usePane();
  return (
    <Button size="small" appearance="primary" onClick={() => item.update((state) => withFloor(state, numbers))}>
      Set a {numbers.percent(USUAL_FILL_RATE)} fill rate
    </Button>
  );
}
