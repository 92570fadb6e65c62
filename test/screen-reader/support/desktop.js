// A private Linux desktop with no screen and no sound card, on which a screen reader can run.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';

/** Long, since it is there only to catch a hang. */
const PATIENCE = 120_000;

const ACCESSIBILITY_SERVICE = '/usr/share/dbus-1/services/org.a11y.Bus.service';

const busConfigFor = (home) => `<busconfig>
  <type>session</type>
  <listen>unix:dir=${home}</listen>
  <servicedir>${home}/services</servicedir>
  <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>
</busconfig>`;

/** What `check` gives, once it gives something. */
export async function until(what, check) {
  const deadline = Date.now() + PATIENCE;
  while (Date.now() < deadline) {
    const found = await check();
    if (found) return found;
    await sleep(50);
  }
  throw new Error(`Gave up waiting for ${what}.`);
}

export class Desktop {
  home = mkdtempSync(join(tmpdir(), 'unit-text-desktop-'));
  env = {
    PATH: process.env.PATH,
    HOME: this.home,
    LANG: 'C.UTF-8',
    XDG_RUNTIME_DIR: this.home,
    GSETTINGS_BACKEND: 'memory',
    GNOME_ACCESSIBILITY: '1',
    ACCESSIBILITY_ENABLED: '1',
  };
  #programs = [];

  async open() {
    const screen = ['-screen', '0', '1200x900x24', '-nolisten', 'tcp'];
    this.env.DISPLAY = `:${await this.#firstLineOf('Xvfb', ['-displayfd', '1', ...screen])}`;
    // A full session bus would start portals, which mount folders and outlive the test.
    this.write('services/org.a11y.Bus.service', readFileSync(ACCESSIBILITY_SERVICE, 'utf8'));
    this.write('bus.conf', busConfigFor(this.home));
    const bus = ['--nofork', '--print-address', `--config-file=${join(this.home, 'bus.conf')}`];
    this.env.DBUS_SESSION_BUS_ADDRESS = await this.#firstLineOf('dbus-daemon', bus);
    await this.start('openbox');
  }

  /** Starts a program in a process group of its own, so that its children end with it. */
  async start(command, args = [], stdout = 'ignore') {
    const program = spawn(command, args, {
      env: this.env,
      detached: true,
      stdio: ['ignore', stdout, 'ignore'],
    });
    await once(program, 'spawn').catch((cause) => {
      throw new Error(`${command} did not start. .ci/run lists the packages to install.`, { cause });
    });
    this.#programs.push(program);
    return program;
  }

  async #firstLineOf(command, args) {
    const { stdout } = await this.start(command, args, 'pipe');
    for await (const line of createInterface(stdout)) return line;
    throw new Error(`${command} ended before it was ready.`);
  }

  /** Takes xdotool's names of keys. */
  press(key) {
    execFileSync('xdotool', ['key', key], { env: this.env });
  }

  /** Writes a file in the home folder. */
  write(path, ...lines) {
    const file = join(this.home, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `${lines.join('\n')}\n`);
  }

  async close() {
    for (const program of this.#programs.splice(0).reverse()) {
      if (program.exitCode !== null || program.signalCode) continue;
      // The display must remove its own socket. Orca may not answer to anything less than a kill.
      process.kill(-program.pid, program.spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
      await once(program, 'exit');
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}
