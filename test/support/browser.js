// What Node tests and benchmarks need to drive a page.
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from './runner/chromium.js';

export { serve } from '../../scripts/server.mjs';

/** Starts a headless Chromium. `options` are Puppeteer's; their `args` add to ours. */
export function launchChromium({ args = [], ...options } = {}) {
  const defaults = chromiumOptions();
  return puppeteer.launch({ ...defaults, ...options, args: [...defaults.args, ...args] });
}
