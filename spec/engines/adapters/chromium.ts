import { launchBrowser } from '../../support/browser.js';

// Playwright's own arguments turn off updates, metrics and background networking.
export async function chromium() {
  const browser = await launchBrowser();
  const page = await browser.newPage();
  return {
    version: browser.version(),
    goTo: (url) => page.goto(url),
    run: (expression) => page.evaluate(expression),
    click: ({ x, y }, clickCount) => page.mouse.click(x, y, { clickCount }),
    key: (key, modifier) => page.keyboard.press(modifier ? `${modifier}+${key}` : key),
    resize: (size) => page.setViewportSize(size),
    screenshot: () => page.screenshot({ caret: 'initial' }),
    close: () => browser.close(),
  };
}
