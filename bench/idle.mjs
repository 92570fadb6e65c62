import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';

const STEP = 100;
const MAX_STEPS = 30;

const busyTime = () => cpus().reduce((sum, { times }) => sum + times.user + times.sys, 0);

/** Waits while Chromium closes the last page and starts a spare process, which would slow the next sample. */
export async function untilIdle() {
  for (let step = 0; step < MAX_STEPS; step++) {
    const before = busyTime();
    await sleep(STEP);
    if (busyTime() - before <= STEP / 5) return;
  }
}
