import type { ReactElement } from "react";
import { Card, Page } from "../shared/layout";

export function ItemPage(): ReactElement {
  return (
    <Page>
      <Card title="ROI Inventory">
        <p>Finds how much to order, and how often, for the best return on the money you put into stock.</p>
      </Card>
    </Page>
  );
}
