import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { writeReports } from '../../reports/write.js';
import { fixture, hostile } from '../reports/fixture.js';
import { project } from '../support/cli.js';

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find(existsSync);

let browser;
beforeAll(async () => {
  if (!executablePath) throw new Error('no Chromium on the PATH; install it, or set CHROMIUM to a browser');
  const args = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];
  browser = await chromium.launch({ executablePath, args });
});
afterAll(() => browser?.close());

/** Opens a page on a phone, and checks that it asks for nothing else. */
async function open(path, colorScheme = 'light') {
  const page = await browser.newPage({ viewport: { width: 375, height: 700 }, colorScheme });
  onTestFinished(() => page.close());
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(path).href);
  expect(requests.filter((url) => !url.startsWith('data:'))).toEqual([pathToFileURL(path).href]);
  return page;
}

const unfold = (page) => page.$$eval('details', (all) => all.forEach((details) => (details.open = true)));
const width = (page) => page.evaluate('document.documentElement.scrollWidth');

/** The lowest WCAG contrast of any text or curve against the background, and that background's luminance. */
function contrast(page) {
  return page.$$eval('body, p, b, a, td, dt, figcaption, path.points', (elements) => {
    const luminance = (colour) => {
      const [r, g, b] = colour.match(/\d+/g).map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4);
      return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
    };
    const ground = luminance(getComputedStyle(elements[0]).backgroundColor);
    const ratios = elements.map((element) => luminance(getComputedStyle(element).color) / ground);
    return { ground, lowest: Math.min(...ratios.map((ratio) => Math.max(ratio, 1 / ratio))) };
  });
}

test('a real report works offline, on a phone, in light and in dark', async () => {
  const { run, path } = project();
  expect(run('verify', 'allen-cahn/convex-splitting', 'cahn-hilliard/pfhub-1a', '--bench').status).toBe(0);
  for (const scheme of ['light', 'dark']) {
    const page = await open(path('phasecheck-out/index.html'), scheme);
    expect(await page.locator('h2').allTextContents()).toEqual([
      'Schemes and claims',
      'Refuted, as expected',
      'Checks',
    ]);

    const link = page.locator('.matrix a').first();
    const check = page.locator(await link.getAttribute('href'));
    expect(await check.isVisible()).toBe(false);
    await link.click();
    await check.waitFor();
    for (const part of ['math', 'path.fitted', 'figure > svg path.dashed', 'td.fit', 'img', 'pre']) {
      expect((await check.locator(part).first().boundingBox()).height, part).toBeGreaterThan(5);
    }

    await unfold(page);
    expect(await width(page)).toBe(375);
    expect(await page.locator('.setup code').count()).toBe(0);
    expect(await page.$$eval('img', (all) => all.every((image) => image.naturalWidth > 0))).toBe(true);
    expect(await page.getByText('Published beside measured').count()).toBe(1);
    const { ground, lowest } = await contrast(page);
    expect([ground < 0.2, lowest >= 4.5]).toEqual([scheme === 'dark', true]);
  }
});

test("what needs attention comes first, and users' text stays text, without its control characters", async () => {
  const page = await open(await writeReports(fixture(), project().folder));
  expect(await page.locator('h2').first().textContent()).toBe('Needs attention');
  expect(await page.locator('script').count()).toBe(0);
  expect(await page.locator('.finding p').first().textContent()).toBe(hostile.replace('\u001b', ' '));
  expect(await width(page)).toBe(375);
});

test('the page of a run fits a phone and links to files that exist', async () => {
  const { run, path } = project();
  expect(run('run', 'allen-cahn/pfhub-8a', '--out', '.').status).toBe(0);
  const page = await open(path('index.html'));
  expect(await width(page)).toBe(375);
  expect(await page.locator('img').count()).toBe(6);
  const links = await page.$$eval('a', (all) => all.map((link) => link.getAttribute('href')));
  expect(links).toContain('./history.csv');
  expect(links.filter((link) => !existsSync(path(link)))).toEqual([]);
});
