import { weeklyList } from "../support/catalogue-lists";
import { BUILD, PLAIN, settled, takeList } from "./catalogue-flows";
import { interruptEach, withOfficeCatalogue } from "./catalogue-office-host";
import { quiet } from "./office-pane";

const start = withOfficeCatalogue();

test.each(["fail", "cancel"] as const)("a build and a refresh that %s at any sync leave no half plan", async (how) =>
  interruptEach(await start(), how, 1),
);

test("a failure at any sync of choosing a list or of reopening is told, and can be tried again", async () => {
  const host = await start();
  const { pane, excel } = host;
  await takeList(host, weeklyList(4));
  await pane.fill(PLAIN);
  await pane.run(BUILD);
  await host.select("A2");
  const journeys = {
    choose: () => pane.run("Use selection"),
    // A plan that the pane's first look misses is still found on its page.
    async reopen() {
      await excel.reopen();
      await pane.open("Catalogue");
      await pane.button("Use selection").waitFor();
    },
  };
  for (const journey of Object.values(journeys))
    for (let sync = 1, isPast = false; !isPast; sync++) {
      await settled(pane);
      const [before, first] = [excel.book.snapshot(), excel.syncs.length];
      excel.failAtSync(sync);
      await journey();
      await settled(pane);
      isPast = excel.syncs.length - first < sync;
      expect(excel.book.snapshot()).toEqual(before);
      // Spends the failure that was set for a sync that never came.
      if (isPast) await pane.run("Use selection");
      // Moving the pointer onto the page tries again by itself.
      await pane.page.mouse.move(0, 0);
      await pane.panel.hover();
      await pane.shows("4 items planned.");
      expect(await pane.field("Order cost").inputValue()).toBe("120");
    }
});

test("a list made from sales is whole or absent after a failure at any sync", async () => {
  const sales = [["Date", "SKU", "Qty"], ...Array.from({ length: 30 }, (_, day) => [45_292 + day, "A", 6])];
  let failures = 0;
  for (let sync = 1, isPast = false; !isPast; sync++) {
    const host = await start();
    const { pane, excel } = host;
    await takeList(host, sales);
    await settled(pane);
    await quiet(excel);
    const [before, first] = [excel.book.snapshot(), excel.syncs.length];
    excel.failAtSync(sync);
    await pane.run("Make a list from these sales");
    await quiet(excel);
    isPast = excel.syncs.length - first < sync;
    if (await pane.notices("Error")) {
      failures++;
      expect(excel.book.snapshot()).toEqual(before);
    } else {
      await pane.page.mouse.move(0, 0);
      await pane.panel.hover();
      await pane.shows("Stock list, A4:E5");
    }
  }
  expect(failures).toBeGreaterThan(1);
});
