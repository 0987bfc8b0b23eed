// Draws assets/icon.svg at the sizes that the manifest names.
const { readFileSync } = require("node:fs");
const { launchChromium } = require("./chromium");

(async () => {
  const browser = await launchChromium();
  for (const size of [16, 32, 64, 80]) {
    const page = await browser.newPage({ viewport: { width: size, height: size } });
    await page.setContent(
      `<style>body { margin: 0 } svg { display: block }</style>${readFileSync("assets/icon.svg", "utf8")}`,
    );
    await page.screenshot({ path: `assets/icon-${size}.png`, omitBackground: true });
  }
  await browser.close();
})();
