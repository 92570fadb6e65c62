// Runs the Orca screen reader, and tells from its log what it speaks and brailles.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { until } from './desktop.js';

const SETTINGS = {
  general: { sayAllOnLoad: false, pageSummaryOnLoad: false, enableKeyEcho: false, enableBraille: true },
  profiles: { default: { profile: ['Default', 'default'] } },
  pronunciations: {},
  keybindings: {},
};

const SPEECH = /SPEECH OUTPUT: '(.*)' ?(?:voice=\w+ ?)?\{/g;
const BRAILLE = /BRAILLE LINE: +'(.*)'/g;
const LANGUAGE = /voice requested with language='([a-z]+)'/g;
const COMMAND = /v{5} CONSUME .*?\^{5} CONSUME /s;

const allOf = (pattern, log) =>
  [...log.matchAll(pattern)].map(([, text]) => text.replace(/\s+/g, ' ').trim());

export class Orca {
  #desktop;
  #logFile;

  constructor(desktop) {
    this.#desktop = desktop;
    this.#logFile = join(desktop.home, 'orca.log');
  }

  /** Only one Orca can run for a user at a time. */
  async start() {
    const desktop = this.#desktop;
    desktop.write('.libao', 'default_driver=null');
    desktop.write(
      '.config/speech-dispatcher/speechd.conf',
      'AudioOutputMethod "libao"',
      'AddModule "espeak-ng" "sd_espeak-ng" "espeak-ng.conf"',
      'DefaultModule espeak-ng',
    );
    desktop.write('.local/share/orca/user-settings.conf', JSON.stringify(SETTINGS));
    // The log of --debug-file is buffered, and so would lag.
    desktop.write(
      '.local/share/orca/orca-customizations.py',
      'import orca.debug',
      `orca.debug.debugFile = open(${JSON.stringify(this.#logFile)}, 'w', buffering=1)`,
      'orca.debug.debugLevel = orca.debug.LEVEL_INFO',
    );
    await desktop.start('speech-dispatcher', ['--run-single', '--timeout', '0']);
    await until('the speech server', () => existsSync(join(desktop.home, 'speech-dispatcher/speechd.sock')));
    await this.after(() => desktop.start('orca'), /Screen reader on/);
  }

  #log() {
    return existsSync(this.#logFile) ? readFileSync(this.#logFile, 'utf8') : '';
  }

  /** Does something, and gives what Orca puts out in the first stretch of its log that then matches `pattern`. */
  async after(action, pattern) {
    const start = this.#log().length;
    await action();
    const news = () => this.#log().slice(start);
    const [log] = await until(`${pattern} in Orca's log`, () => pattern.exec(news())).catch((error) => {
      throw new Error(`${error.message} It ends:\n${news().slice(-3000)}`);
    });
    return { speech: allOf(SPEECH, log), braille: allOf(BRAILLE, log), languages: allOf(LANGUAGE, log) };
  }

  /** What Orca puts out for one of its own commands, such as `Down`. */
  command(key) {
    return this.after(() => this.#desktop.press(key), COMMAND);
  }
}
