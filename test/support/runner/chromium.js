import { findExecutable } from './executable.js';
import { packagedChromium } from './packaged-chromium.js';

const CANDIDATES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** Puppeteer's launch options for the machine's Chromium, or for one from npm where it has none. */
export function chromiumOptions() {
  const executablePath = findExecutable('CHROME_PATH', CANDIDATES);
  const args = ['--disable-gpu', '--disable-quic', '--disable-component-update'];
  // Chromium refuses to start as root with its sandbox on.
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  return { ...(executablePath ? { executablePath } : packagedChromium()), args };
}
