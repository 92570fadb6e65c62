import { freePort } from './test/support/runner/free-port.js';
import { launchers } from './test/support/runner/launchers.js';
import { librariesPlugin } from './test/support/runner/libraries-plugin.js';
import { loopbackPlugin } from './test/support/runner/loopback-plugin.js';
import { shortcutPlugin } from './test/support/runner/shortcut-plugin.js';

const DEVELOPMENT_NOTICES =
  /Lit is in dev mode|Multiple versions of Lit|development build of Vue|React DevTools/;

export default {
  files: 'test/elements/*.test.js',
  hostname: '127.0.0.1',
  port: await freePort(),
  nodeResolve: { browser: true },
  browsers: launchers(process.env.BROWSERS || 'chromium'),
  concurrentBrowsers: 1,
  staticLogging: !process.stdout.isTTY,
  plugins: [loopbackPlugin(), librariesPlugin(), shortcutPlugin()],
  // The limits are there to catch a hang, and must not fail a busy machine.
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 30_000 } },
  filterBrowserLogs: ({ args }) => !DEVELOPMENT_NOTICES.test(args[0]),
  testRunnerHtml: (testFramework) => `<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <title>unit-text tests</title>
        <link rel="icon" href="data:," />
        <script src="/dist/unit-text.js"></script>
      </head>
      <body>
        <script type="module" src="${testFramework}"></script>
      </body>
    </html>`,
};
