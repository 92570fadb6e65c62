// Cuts long work into tasks, between which the browser paints and answers the reader.

/** In milliseconds. The shortest marks an article at one go. */
const SHORTEST = 35;
const LONGEST = 150;

let slice: { end: number; isOver: Promise<void> } | undefined;

const startSlice = (length: number): NonNullable<typeof slice> => ({
  end: performance.now() + length,
  isOver: new Promise((resolve) => setTimeout(resolve)).then(() => (slice = undefined)),
});

/** To be awaited before each step. It also lets new marks draw, so that their time is counted. */
export async function pause(): Promise<void> {
  slice ??= startSlice(SHORTEST);
  const now = performance.now();
  if (now < slice.end) return;
  await slice.isOver;
  // Where a page is slow to lay out, short slices would only have it laid out more often.
  const waited = performance.now() - now;
  slice = startSlice(Math.min(Math.max(waited, SHORTEST), LONGEST));
}
