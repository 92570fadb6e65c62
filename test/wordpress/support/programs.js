// Starts and stops the programs that WordPress needs.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';

/** How long to wait for anything, in milliseconds. */
export const PATIENCE = Number(process.env.WORDPRESS_PATIENCE ?? 180_000);

/** Runs a program to its end, and gives what it printed. */
export async function run(program, args, options) {
  try {
    return (await promisify(execFile)(program, args, options)).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** Starts a server, waits until `isReady` succeeds, and gives the function that stops it. */
export async function startServer(program, args, { env, isReady }) {
  // PHP's workers outlive their parent, so the server gets a process group that can be stopped as one.
  const server = spawn(program, args, {
    env: { ...process.env, ...env },
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let log = '';
  server.stderr.on('data', (data) => (log = (log + data).slice(-4000)));
  const closed = once(server, 'close');
  const isRunning = () => server.exitCode === null && server.signalCode === null;
  const kill = () => isRunning() && process.kill(-server.pid, 'SIGKILL');
  process.once('exit', kill);

  async function stop() {
    kill();
    await closed;
  }

  for (const deadline = Date.now() + PATIENCE; isRunning() && Date.now() < deadline; await setTimeout(200)) {
    if (
      await isReady().then(
        () => true,
        () => false,
      )
    )
      return stop;
  }
  await stop();
  throw new Error(`${program} did not start:\n${log}`);
}

// A signal would end Node without its `exit` event, and leave the servers running.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
