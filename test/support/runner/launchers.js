import { chromeLauncher } from '@web/test-runner-chrome';
import { chromiumOptions } from './chromium.js';
import { requireExecutable } from './executable.js';
import { WebKitLauncher } from './webkit.js';

const FIREFOXES = ['firefox', 'firefox-esr', '/Applications/Firefox.app/Contents/MacOS/firefox'];

// One page at a time: the pages of a browser share its focus and its clipboard.
const puppeteerLauncher = (name, launchOptions) =>
  Object.assign(chromeLauncher({ launchOptions, concurrency: 1 }), { name });

const LAUNCHERS = {
  chromium: () => puppeteerLauncher('Chromium', chromiumOptions()),
  firefox: () =>
    puppeteerLauncher('Firefox', {
      browser: 'firefox',
      executablePath: requireExecutable('FIREFOX_PATH', FIREFOXES),
    }),
  webkit: () => new WebKitLauncher(),
};

/** Web Test Runner's launchers for a list such as `chromium,webkit`. */
export const launchers = (list) =>
  list.split(/[\s,]+/).map((name) => {
    if (Object.hasOwn(LAUNCHERS, name)) return LAUNCHERS[name]();
    throw new Error(`BROWSERS names "${name}". The choices are ${Object.keys(LAUNCHERS).join(', ')}.`);
  });
