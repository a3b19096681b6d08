import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, type BrowserContextOptions, chromium } from 'playwright-core';
import { afterAll, beforeEach, expect, onTestFinished } from 'vitest';
import { temporaryFolder } from './repository.js';

const names = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];
const executablePath =
  process.env.ROLLCALL_TEST_CHROMIUM ||
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);

const missing = 'No Chromium: put one on PATH, or name it in ROLLCALL_TEST_CHROMIUM.';
const quiet = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'].map((part) => `--disable-${part}`);

/**
 * Gives a file's tests a way to open HTML from disk. A test fails if its page logs an error or requests anything.
 * Without a browser they are skipped, unless ROLLCALL_TEST_BROWSER is "required".
 */
export function useBrowser() {
  let browser: Browser | undefined;
  beforeEach(async ({ skip }) => {
    if (!executablePath && process.env.ROLLCALL_TEST_BROWSER === 'required') throw new Error(missing);
    skip(!executablePath, missing);
    browser ??= await chromium.launch({ executablePath, args: quiet });
  });
  afterAll(() => browser?.close());
  if (!executablePath) process.stderr.write(`${missing}\n`);

  return async (html: string, options: BrowserContextOptions = {}) => {
    if (!browser) throw new Error(missing);
    const file = join(temporaryFolder(), 'report.html');
    writeFileSync(file, html);
    const url = pathToFileURL(file).href;
    const page = await browser.newPage({ offline: true, ...options });
    const faults: string[] = [];
    page.on('console', (message) => faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => request.url() === url || faults.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}
