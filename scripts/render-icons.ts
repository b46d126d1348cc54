// Renders assets/icon.svg at the sizes the manifest names. The PNGs are committed, so the build needs no browser.
import { readFileSync } from "node:fs";
import path from "node:path";
import { launchBrowser } from "../test/support/browser";

const SIZES = [16, 32, 64, 80];
const assets = path.join(__dirname, "../assets");

async function renderIcons(): Promise<void> {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.setContent(`<body style="margin: 0; display: grid">${readFileSync(path.join(assets, "icon.svg"))}`);
    for (const size of SIZES) {
      await page.setViewportSize({ width: size, height: size });
      await page.screenshot({ path: path.join(assets, `icon-${size}.png`), omitBackground: true });
    }
  } finally {
    await browser.close();
  }
}

void renderIcons();
