import axe from "axe-core";
import { withBrowser } from "../support/browser";
import { PAPER, without } from "../support/formulas";
import { HEADER, ROWS } from "../support/items";
import { block, plan } from "../support/workbooks";

const open = withBrowser();

async function unfold({ page }) {
  const shut = page.locator("button[aria-expanded=false]");
  await shut.first().waitFor();
  while (await shut.count()) await shut.first().click();
}

/** Each state of the pane: how to open it, and how to get there. */
const STATES = {
  welcome: [{ excel: {} }, (pane) => pane.sees("Insert example")],
  "too old": [{ excel: { excelApi: "1.9" } }, (pane) => pane.sees("too old")],
  "example inserted": [{ excel: {} }, (pane) => pane.press("Insert example")],
  "missing input": [block(without(PAPER, "A0")), (pane) => pane.press("Write full sweep")],
  "table, unfolded": [
    plan([[...HEADER, "Bin"], [...ROWS[0], 4], ["Nut"]]),
    (pane) => pane.press("Solve all items").then(() => unfold(pane)),
  ],
  busy: [
    block(PAPER),
    async (pane) => {
      await pane.sees("Order 116 units");
      await pane.host((host) => host.startEditing());
      await pane.button("Write full sweep").click();
    },
  ],
  "browser report": [
    { path: "browser.html" },
    async (pane) => {
      await unfold(pane);
      await pane.press("Supplier brief");
      await pane.sees("Sharing the saving");
    },
  ],
  help: [{ path: "index.html" }, (pane) => pane.sees("Download the manifest")],
};

const LOOKS = [320, 500].flatMap((width) => ["light", "dark"].map((theme) => [width, theme]));

describe.each(LOOKS)("at %i px in the %s theme", (width, theme) => {
  test.each(Object.keys(STATES))("%s has no serious finding, and fits the width", async (state) => {
    const [options, reach] = STATES[state];
    const pane = await open({ ...options, width, dark: theme === "dark" });
    await reach(pane);
    await pane.page.mouse.move(0, 0);
    await pane.page.waitForFunction(() =>
      document
        .getAnimations()
        .every(({ playState, effect }) => playState !== "running" || effect.getTiming().iterations > 1),
    );
    await pane.page.evaluate(axe.source);
    const { violations } = await pane.page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(await pane.page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    if (process.env.SCREENSHOTS) {
      await pane.page.screenshot({ path: `${process.env.SCREENSHOTS}/${state} ${width} ${theme}.png`, fullPage: true });
    }
  });
});

test("the example, a limit and the brief take only a keyboard", async () => {
  const pane = await open({ excel: {} });
  const { keyboard } = pane.page;
  async function tabTo(target) {
    await target.waitFor();
    const isFocused = () => target.evaluate((element) => element === document.activeElement);
    for (let presses = 0; presses < 60 && !(await isFocused()); presses++) await keyboard.press("Tab");
    expect(await isFocused()).toBe(true);
  }
  async function activate(name) {
    await tabTo(pane.button(name));
    await keyboard.press("Enter");
    await pane.idle();
  }
  await activate("Insert example");
  await activate("Write full sweep");
  await activate("Limits and extra values");
  await tabTo(pane.page.getByRole("textbox", { name: "Minimum fill rate" }));
  await keyboard.type("99.9%\n");
  await pane.sees("Minimum fill rate (99.9%) binds.");
  await activate("Supplier brief and other reports");
  await activate("Supplier brief");
  expect(await pane.sheetNames()).toEqual(["Sheet1", "JTC example", "JTC sweep", "Supplier brief"]);
});
