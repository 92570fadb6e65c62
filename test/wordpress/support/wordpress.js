// Gives a suite a site on which the plugin was installed as a user would: through the upload screen.
import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before } from 'node:test';
import { root } from '../../../scripts/project.mjs';
import { launchChromium } from '../../support/browser.js';
import { PATIENCE } from './programs.js';
import { PASSWORD, Site } from './site.js';

export const ZIP = join(root, 'dist/unit-text-wordpress.zip');

export const oneSpace = (text) => text.replace(/\s+/g, ' ').trim();

export async function follow(page, selector) {
  await page.waitForSelector(selector, { visible: true });
  await Promise.all([page.waitForNavigation(), page.click(selector)]);
}

/** The lines of a post as a reader gets them, with each quantity typeset and in square brackets. */
export const linesOf = (page, selector = '.entry-content') =>
  page.$$eval(selector, (posts) => {
    const quantities = posts.flatMap((post) => [...post.querySelectorAll('unit-text, digit-text')]);
    const shown = quantities.map(({ plainText }) => `[${plainText.trim()}]`);
    quantities.forEach((quantity, index) => quantity.replaceWith(shown[index]));
    const lines = posts.flatMap(({ innerText }) => innerText.split('\n'));
    return lines.map((line) => line.replace(/\s+/g, ' ').trim()).filter(Boolean);
  });

/** The same lines, once finding has ended. */
export async function foundIn(page, selector) {
  await page.bringToFront();
  await page.$$eval('units-find', (all) => Promise.all(all.map(({ updateComplete }) => updateComplete)));
  return linesOf(page, selector);
}

/** Presses a button of the page's switch. */
export const choose = (page, name) => page.locator(`::-p-aria([name="${name}"][role="radio"])`).click();

/** Waits until the preview shows these lines, each a text or a pattern. */
export async function expectPreview(page, ...expected) {
  const patterns = expected.map((line) => line.source ?? `^${line.replace(/[^\w ]/g, '\\$&')}$`);
  const matches = (patterns) => {
    const lines = [...document.querySelectorAll('.unit-text-preview > *')].filter((line) =>
      line.checkVisibility(),
    );
    const fits = (line, index) => new RegExp(patterns[index]).test(line.textContent.replace(/\s/g, ' '));
    return lines.length === patterns.length && lines.every(fits);
  };
  await page.waitForFunction(matches, { polling: 100 }, patterns).catch(async () => {
    const shown = await page.$$eval('.unit-text-preview > *', (lines) =>
      lines.map((line) => line.textContent),
    );
    assert.fail(`The preview shows ${JSON.stringify(shown)}, and not ${expected.join(' | ')}.`);
  });
}

/** Saves a picture of the page, if SCREENSHOTS names a folder. */
export async function screenshot(page, name) {
  const folder = process.env.SCREENSHOTS;
  if (!folder) return;
  mkdirSync(folder, { recursive: true });
  await page.screenshot({ path: join(folder, `${name}.png`) });
}

export function useWordPress() {
  const site = new Site();
  const sessions = new Map();
  const pages = [];
  const thrown = [];
  let browser;

  async function newPage(session) {
    const page = await session.newPage();
    pages.push(page);
    page.setDefaultTimeout(PATIENCE);
    page.on('dialog', (dialog) => dialog.accept());
    page.on('pageerror', ({ stack }) => stack?.includes('/unit-text/') && thrown.push(stack));
    return page;
  }

  async function logIn(login) {
    const session = await browser.createBrowserContext();
    const page = await newPage(session);
    await page.goto(`${site.url}/wp-login.php?redirect_to=${site.url}/wp-admin/profile.php`);
    // Typing would race the form's script, which moves the focus after a while.
    await page.$eval(
      '#loginform',
      ({ elements }, log, pwd) => {
        elements.log.value = log;
        elements.pwd.value = pwd;
      },
      login,
      PASSWORD,
    );
    await follow(page, '#wp-submit');
    return session;
  }

  /** Opens a path as a user, or as a visitor. `prepare` gets the page first. */
  async function open(path, login, prepare) {
    if (login && !sessions.has(login)) sessions.set(login, await logIn(login));
    const page = await newPage(sessions.get(login) ?? browser);
    await prepare?.(page);
    await page.goto(site.url + path);
    return page;
  }

  async function installPlugin() {
    const page = await open('/wp-admin/plugin-install.php?tab=upload', 'admin');
    await (await page.$('#pluginzip')).uploadFile(ZIP);
    await follow(page, '#install-plugin-submit:enabled');
    await follow(page, 'a[href*="action=activate"]');
    await page.waitForSelector('tr.active[data-plugin="unit-text/unit-text.php"]');
  }

  before(async () => {
    await site.start();
    browser = await launchChromium({
      // WordPress's screens name pictures and fonts on other hosts.
      args: ['--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
      defaultViewport: { width: 1200, height: 800 },
      protocolTimeout: 2 * PATIENCE,
    });
    await installPlugin();
  });
  afterEach(async () => {
    await Promise.all(pages.splice(0).map((page) => page.close()));
    assert.deepEqual([...site.complaints(), ...thrown.splice(0)], []);
  });
  after(async () => {
    await browser?.close();
    await site.stop();
  });

  return { site, open };
}
