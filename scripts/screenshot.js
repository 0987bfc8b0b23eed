// Takes the README's picture from the built in-browser pane.
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { launchChromium } = require("./chromium");

(async () => {
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 1360, height: 546 }, reducedMotion: "reduce" });
  await page.goto(pathToFileURL(join(__dirname, "../dist/browser.html")).href);
  await page.getByRole("button", { name: "Show full sweep" }).click();
  await page.getByRole("img", { name: /^Chart/ }).waitFor();
  await page.getByRole("button", { name: "Dismiss" }).click();
  await page.screenshot({ path: join(__dirname, "../docs/screenshot.png") });
  await browser.close();
})();
