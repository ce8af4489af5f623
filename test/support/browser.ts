import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterAll } from 'vitest';
import { describeIfFound } from './programs';

const NAMES = [
  // Chromium without its windows, which costs less for each page.
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];
const NOTICE = 'No Chromium or Chrome was found on PATH or in CHROME_PATH';

const DISABLED_FEATURES = [
  // Each page gets a window, whose unseen address bar and spare process cost more than most tests.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'WebUIReloadButton',
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
  // This list replaces Playwright's, which keeps the browser off the network and its pages steady.
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
];

export function findBrowser() {
  if (process.env.CHROME_PATH) return process.env.CHROME_PATH;
  const folders = (process.env.PATH ?? '').split(delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

async function launch(executablePath) {
  const { chromium } = await import('playwright-core');
  // The browser would keep a worker alive that Vitest has ended or left behind.
  // On exit, Playwright removes the browser and its files.
  for (const event of ['SIGTERM', 'disconnect']) process.once(event, () => process.exit());
  return chromium.launch({
    executablePath,
    handleSIGTERM: false,
    args: ['--disable-gpu', '--disable-quic', `--disable-features=${DISABLED_FEATURES}`],
  });
}

// The files of one worker share a browser. Workers do not, since it has only one clipboard.
let browser;

/** A suite whose body gets `newPage(options)`. With no browser it is skipped, but fails under CI. */
export function describeInBrowser(title, body) {
  const executablePath = findBrowser();
  describeIfFound(executablePath, NOTICE, title, () => {
    const pages = [];
    afterAll(() => Promise.all(pages.map((page) => page.close())));
    body(async (options) => {
      browser ??= launch(executablePath);
      const page = await (await browser).newPage(options);
      pages.push(page);
      return page;
    });
  });
}
