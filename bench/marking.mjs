// What marking and converting costs in Chromium, by the layout of the page: node bench/marking.mjs [counts…]
import { launchChromium, serve } from '../test/support/browser.js';
import { onFreshPage } from './fresh-page.mjs';

const ROUNDS = 3;

const each = (count, write) => Array.from({ length: count }, (_, index) => write(index + 1)).join('');

/** The time for one quantity must not grow with their number. */
const LAYOUTS = {
  paragraphs: (count) => each(count, (n) => `<p>Add ${n} kg of flour.</p>`),
  'one paragraph': (count) => `<p>${each(count, (n) => `Add ${n} kg of flour. `)}</p>`,
  'between <br>': (count) => `<p>${each(count, (n) => `Add ${n} kg of flour.<br>`)}</p>`,
  'by hand, between <br>': (count) =>
    `<p>${each(count, (n) => `Add <unit-text>${n} kg</unit-text>.<br>`)}</p>`,
  'cut by markup': (count) => `<ul>${each(count, (n) => `<li><b>${n}</b> <span>kg</span> flour</li>`)}</ul>`,
  'under a header': (count) =>
    `<table><tr><th>Name<th>Weight (kg)${each(count, (n) => `<tr><td>Flour<td>${n}`)}</table>`,
};

const PAGE =
  '<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,"><script src="/dist/unit-text.js"></script><body>';

/** Milliseconds of the main thread's processor time for each quantity, until the page is laid out. */
async function measure(page, markup, count) {
  const session = await page.createCDPSession();
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const now = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value;
  const start = await now();
  const marked = await page.evaluate(async (markup) => {
    document.body.innerHTML = `<units-find system="us">${markup}</units-find>`;
    await document.body.firstChild.updateComplete;
    document.body.getBoundingClientRect();
    return document.querySelectorAll('unit-text').length;
  }, markup);
  if (marked !== count) throw new Error(`${marked} of ${count} quantities were marked.`);
  return (((await now()) - start) * 1000) / count;
}

const counts = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [250, 1000, 4000];
const browser = await launchChromium({ protocolTimeout: 0 });
const server = await serve({ files: { '/': PAGE } });
const table = {};
try {
  for (const [layout, markupOf] of Object.entries(LAYOUTS)) {
    table[layout] = {};
    for (const count of counts) {
      const samples = [];
      while (samples.length < ROUNDS) {
        const sample = async (page) => (await page.goto(server.url)) && measure(page, markupOf(count), count);
        samples.push(await onFreshPage(browser, layout, sample));
      }
      table[layout][`ms each of ${count}`] = Number(
        samples.sort((a, b) => a - b)[Math.floor(ROUNDS / 2)].toFixed(2),
      );
    }
  }
} finally {
  await Promise.all([browser.close(), server.close()]);
}
console.table(table);
