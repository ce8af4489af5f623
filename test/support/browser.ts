import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll } from 'vitest';
import { describeIfFound } from './programs';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];
const NOTICE = 'No Chromium or Chrome was found on PATH or in CHROME_PATH';

function findBrowser() {
  if (process.env.CHROME_PATH) return process.env.CHROME_PATH;
  const folders = (process.env.PATH ?? '').split(delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** A suite whose body gets `newPage(options)`. With no browser it is skipped, but fails under CI. */
export function describeInBrowser(title, body) {
  const executablePath = findBrowser();
  describeIfFound(executablePath, NOTICE, title, () => {
    let browser;
    beforeAll(async () => {
      browser = await chromium.launch({
        executablePath,
        args: ['--disable-gpu', '--disable-quic'],
      });
    });
    afterAll(() => browser?.close());
    body((options) => browser.newPage(options));
  });
}
