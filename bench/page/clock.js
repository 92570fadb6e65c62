// The stopwatch. It runs in the page.
const stage = document.querySelector('main');
const nextFrame = () => new Promise(requestAnimationFrame);

/** Changes if anything in a sample of the stage is drawn or moved. */
function geometry() {
  const elements = stage.querySelectorAll('p > *, td > *');
  const step = Math.ceil(elements.length / 200);
  const sample = [...elements].filter((_, index) => index % step === 0);
  const drawings = sample.map((element) => element.shadowRoot?.firstElementChild ?? element);
  return JSON.stringify([stage, ...drawings].map((element) => element.getBoundingClientRect()));
}

/**
 * Times `work` to the end of layout. It starts in an animation frame and stops in the last resize observer of
 * that frame, so microtasks and observers count, while painting and the wait for a frame do not.
 */
async function time(work) {
  const { elapsed, atStop } = await new Promise((resolve, reject) => {
    let start;
    requestAnimationFrame(() => {
      console.timeStamp('start');
      start = performance.now();
      try {
        work();
      } catch (error) {
        reject(error);
      }
    });
    requestAnimationFrame(() => {
      const observer = new ResizeObserver(() => {
        observer.disconnect();
        stage.getBoundingClientRect();
        const elapsed = performance.now() - start;
        console.timeStamp('stop');
        resolve({ elapsed, atStop: geometry() });
      });
      observer.observe(stage);
    });
  });
  await nextFrame();
  await nextFrame();
  await new Promise(requestIdleCallback);
  if (geometry() !== atStop) throw new Error('The page changed after the clock had stopped.');
  return elapsed;
}

/** A face that the machine lacks fails to load, and the browser falls back as it would for a reader. */
export async function loadFonts() {
  await Promise.allSettled([...document.fonts].map((face) => face.load()));
}

export const timeInsertion = (markup, library) =>
  time(() => {
    stage.innerHTML = markup;
    if (!library) return;
    for (const span of stage.querySelectorAll('.tex')) {
      window[library].render(span.textContent, span, { throwOnError: true });
    }
  });

export const timeChange = (name, value) =>
  time(() => stage.querySelector('units-config').setAttribute(name, value));
