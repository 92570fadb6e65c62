// Takes docs/picture.png from the examples on the first page. Build first, then: node demo/picture.mjs
import { fileURLToPath } from 'node:url';
import { launchChromium } from '../test/support/browser.js';

const FRAME = `
  #glance { width: 47rem; padding: 0.5rem 1.5rem; border: 0; }
  #glance > li { grid-template-columns: 1fr 14.5rem; gap: 0; }
`;

const browser = await launchChromium({ defaultViewport: { width: 1000, height: 800, deviceScaleFactor: 2 } });
try {
  const page = await browser.newPage();
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
  await page.goto(new URL('../dist/site/index.html', import.meta.url).href);
  await page.addStyleTag({ content: FRAME });
  const examples = await page.$('#glance');
  await examples.screenshot({ path: fileURLToPath(new URL('../docs/picture.png', import.meta.url)) });
} finally {
  await browser.close();
}
