// Runs one build in a thread of its own, since language packs file themselves under a global.
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';

/** The text, speech and diagnostic codes that the build in `folder` gives for each source. */
export async function outcomesOf(folder, sources, settings) {
  const [outcomes] = await once(
    new Worker(new URL(import.meta.url), { workerData: { folder, sources, settings } }),
    'message',
  );
  return outcomes;
}

if (!isMainThread) {
  const { folder, sources, settings } = workerData;
  const load = (path) => import(pathToFileURL(join(folder, 'dist/esm', path)));
  const { toSpeech, toText, typesetUnit } = await load('engine/index.js');
  if (settings.lang) await load(`locales/${settings.lang}.js`);

  const outcomeOf = (source) => {
    try {
      const result = typesetUnit(source, settings);
      const codes = [...new Set(result.diagnostics.map(({ code }) => code))].sort().join(' ');
      return { text: toText(result), speech: toSpeech(result).replace(/\s/g, ' '), codes };
    } catch (error) {
      return { text: '', speech: '', codes: `throws ${error.message}` };
    }
  };
  parentPort.postMessage(sources.map(outcomeOf));
}
