// Each of these opens a page in a window of the desktop.
import { join } from 'node:path';
import { chromiumOptions } from '../../support/runner/chromium.js';
import { requireExecutable } from '../../support/runner/executable.js';

/** Nothing may come between the reader and the page, and nothing may reach the network. */
const FIREFOX_PREFERENCES = {
  'browser.aboutwelcome.enabled': false,
  'browser.newtab.preload': false,
  'browser.preonboarding.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'browser.translations.enable': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'network.dns.disabled': true,
  'termsofuse.bypassNotification': true,
};

function chromium(desktop, url) {
  const { executablePath, args } = chromiumOptions();
  return desktop.start(executablePath, [
    ...args,
    '--disable-background-networking',
    '--disable-features=Translate',
    '--force-renderer-accessibility',
    '--host-resolver-rules=MAP * ~NOTFOUND',
    '--no-first-run',
    '--test-type',
    `--user-data-dir=${join(desktop.home, 'chromium')}`,
    url,
  ]);
}

function firefox(desktop, url) {
  const preferences = Object.entries(FIREFOX_PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  );
  desktop.write('firefox/user.js', ...preferences);
  const executable = requireExecutable('FIREFOX_PATH', ['firefox', 'firefox-esr']);
  return desktop.start(executable, [
    '--offline',
    '--no-remote',
    '--profile',
    join(desktop.home, 'firefox'),
    url,
  ]);
}

export const BROWSERS = { Chromium: chromium, Firefox: firefox };
