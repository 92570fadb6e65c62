// Opens whole pages in Chromium, for tests of what a fixture inside one page cannot show.
import { after, afterEach, before } from 'node:test';
import { launchChromium, serve } from './browser.js';

export const SCRIPT = '<script src="/dist/unit-text.js"></script>';

export const documentOf = (body, head = SCRIPT) =>
  `<!doctype html><html lang="en"><head><title>Test</title><link rel="icon" href="/icon.svg">${head}</head>` +
  `<body>${body}</body></html>`;

/** The visible glyphs of each element that `selector` finds. */
export const seenTexts = (page, selector = 'unit-text, digit-text') =>
  page.$$eval(selector, async (elements) => {
    const { seenText } = await import('/test/support/glyphs.js');
    await Promise.all(elements.map((element) => element.updateComplete));
    return elements.map(seenText);
  });

/** Gives a suite one browser. Its pages and servers close after each test. */
export function useChromium() {
  let browser;
  const opened = [];
  before(async () => (browser = await launchChromium()));
  afterEach(() => Promise.all(opened.splice(0).map((one) => one.close())));
  after(() => browser.close());

  /** An empty page. `problems` gathers what it throws, and the errors and warnings on its console. */
  async function newPage() {
    const page = await browser.newPage();
    opened.push(page);
    const problems = [];
    page.on('pageerror', ({ message }) => problems.push(message));
    page.on('console', (message) => /error|warn/.test(message.type()) && problems.push(message.text()));
    return { page, problems };
  }

  /** A page that has loaded `html`. `prepare` gets it first. */
  async function visit(html, { files, headers, prepare } = {}) {
    const server = await serve({ files: { '/': html, '/icon.svg': '', ...files }, headers });
    opened.push(server);
    const { page, problems } = await newPage();
    await prepare?.(page);
    await page.goto(server.url);
    return { page, problems };
  }

  return { newPage, visit };
}
