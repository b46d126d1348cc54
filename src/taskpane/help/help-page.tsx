import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { ROI_NOTE } from "../../sheets/drawing/theme";
import { Card, Hint, Page } from "../shared/layout";
import { Terms } from "../shared/terms";
import { SelfCheckCard } from "./self-check-card";

const GLOSSARY = [
  ["ROI", ROI_NOTE],
  ["Policy", "How long each delivery lasts, and how long the shelf then stays empty. The order quantity follows."],
  [
    "ROI, profit and NPV policies",
    "The policy that is best for each aim. ROI suits a firm that is short of money to invest; profit suits one that is not. NPV also counts when the money moves.",
  ],
  ["Backorder", "A sale to a customer who waits for the next delivery."],
  ["Fill rate", "The share of demand served straight from the shelf."],
  [
    "Safety stock",
    "Stock kept against demand or deliveries that vary. There is none until you say how much they vary.",
  ],
  ["What the model assumes", "Fixed prices, each item ordered on its own, and demand with no trend or season."],
] as const;

export default function HelpPage(): ReactElement {
  return (
    <Page>
      <SelfCheckCard />
      <Card title="In plain words">
        <Terms entries={GLOSSARY} />
        <Link href="help/index.html" target="_blank" rel="noopener">
          Open the function reference
        </Link>
      </Card>
      <Hint>
        The model of steady demand is that of San-José, Sicilia, Pando and Alcaide-López-de-Pablo (2021),
        doi:10.1111/itor.13038. Your numbers stay in the workbook: the add-in sends nothing anywhere.
      </Hint>
    </Page>
  );
}
