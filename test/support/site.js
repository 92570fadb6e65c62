// The built site. The tests serve the whole checkout, and so try the site under a path.
import { readdirSync } from 'node:fs';
import axe from 'axe-core';

export const SITE_PATH = '/dist/site/';
export const SITE = new URL(`../..${SITE_PATH}`, import.meta.url);

export const PAGES = readdirSync(SITE, { recursive: true })
  .filter((path) => path.endsWith('.html'))
  .map((path) => path.replaceAll('\\', '/'));

export async function violationsOn(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false, iframes: false }));
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
