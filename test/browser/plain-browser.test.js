import { readFileSync } from "node:fs";
import { withBrowser } from "../support/browser";
import { csvOf } from "../support/cli";
import { jtc, records } from "../support/formulas";
import {
  ASSUMPTIONS,
  catalogue,
  cleanResult,
  expectSamePolicy,
  RISKY_NAMES,
  RISKY_TABLE,
  ROWS,
} from "../support/items";
import { makeXlsx, openXlsx } from "../support/xlsx";

const open = withBrowser();

const upload = (pane, files) =>
  pane.page
    .locator("input[type=file]")
    .setInputFiles(
      Object.entries(files).map(([name, content]) => ({ name, mimeType: "", buffer: Buffer.from(content) })),
    );

test.each(["browser.html", "taskpane.html"])(
  "%s runs with no office.js, and draws the tables and chart",
  async (path) => {
    const pane = await open({ path, width: 1200 });
    await pane.sees("Order 116 units when stock falls to 52.");
    await pane.press("Show full sweep");
    await pane.page.getByRole("img", { name: "Chart: Joint cost against shipments" }).waitFor();
    expect(await pane.page.getByRole("table").first().innerText()).toMatch(/7,747\.09.*7,477\.18\s+Yes.*6,928\.88/s);

    await pane.press("Edit the example's inputs");
    await pane.page.getByLabel("Ordering cost elasticity").fill("-0.8");
    await pane.sees("Order 101 units when stock falls to 53.");
    expect(await pane.page.getByRole("table").count()).toBe(0);
  },
);

test("files are opened, solved and downloaded as xlsx, and nothing leaves the page", async () => {
  const pane = await open({ path: "browser.html", width: 1200 });
  await pane.sees("Order 116 units");
  await upload(pane, { "items.xlsx": makeXlsx({ Items: RISKY_TABLE }), "rates.csv": csvOf(ASSUMPTIONS, ";") });
  await pane.sees("Item to look at");
  await pane.idle();
  expect(await pane.press("Solve all items")).toMatch(/Solved 10 of 10/);
  await pane.page.getByRole("table").waitFor();
  expect(await pane.page.locator("tbody td:first-child").allTextContents()).toEqual(RISKY_NAMES);

  const [download] = await Promise.all([pane.page.waitForEvent("download"), pane.press("Download xlsx")]);
  const { rows, formulas } = openXlsx(readFileSync(await download.path()));
  const expected = jtc.OPTIMAL(ASSUMPTIONS, RISKY_TABLE).slice(1);
  expect(rows.slice(1).map(([item, Q]) => [item, Q])).toEqual(
    expected.map(([item, Q]) => [item, expect.closeTo(Q, 9)]),
  );
  expect([download.suggestedFilename(), formulas, pane.outside]).toEqual(["JTC results.xlsx", [], []]);
});

test("a workbook too large for one message passes to and from the worker whole", async () => {
  const items = catalogue(3600);
  const pane = await open({ path: "browser.html", width: 1200 });
  await pane.sees("Order 116 units");
  await upload(pane, { "plan.xlsx": makeXlsx({ Items: items, Empty: [], Rates: ASSUMPTIONS }) });
  await pane.sees("Item to look at");
  await pane.idle();
  expect(await pane.press("Solve all items")).toMatch(/Solved 3,600 of 3,600/);
  const [download] = await Promise.all([
    pane.page.waitForEvent("download", { timeout: 60_000 }),
    pane.press("Download xlsx"),
  ]);
  const { rows } = openXlsx(readFileSync(await download.path()));
  expect(rows.map(([item]) => item).slice(1)).toEqual(items.map(([item]) => item).slice(1));
  expectSamePolicy(records(rows).at(-1), cleanResult(ROWS[3599 % 3]));
});

test("opening a workbook can be cancelled while the worker has it", async () => {
  const pane = await open({ path: "browser.html", hold: "xlsx-worker.js" });
  await pane.sees("Order 116 units");
  await upload(pane, { "items.xlsx": makeXlsx({ Items: RISKY_TABLE }) });
  await pane.button("Cancel").click();
  await pane.sees("Cancelled. Nothing was changed.");
  expect(await pane.page.getByText("Order 116 units").count()).toBe(1);
});

test("a worker that cannot be fetched gets a message", async () => {
  const pane = await open({ path: "browser.html" });
  await pane.page.route("**/xlsx-worker.js", (route) => route.abort());
  await pane.press("Show full sweep");
  expect(await pane.press("Download xlsx")).toMatch(/Check your connection/);
});

test("a file that cannot be read gets a message, and the inputs stay", async () => {
  const pane = await open({ path: "browser.html" });
  await pane.sees("Order 116 units");
  await upload(pane, { "broken.xlsx": "PK\x03\x04 cut short" });
  await pane.sees(/broken.xlsx could not be read/);
  expect(await pane.page.getByText("Order 116 units").count()).toBe(1);
});
