import fc from 'fast-check';
import { toSpeech, toText, typesetUnit } from 'unit-text/engine';

const { PROPERTY_SEED = 1875, PROPERTY_RUNS = 500 } = process.env;

/** Checks a property with a fixed seed. `PROPERTY_SEED` and `PROPERTY_RUNS` give a longer or another search. */
export const check = (...parts) =>
  fc.assert(fc.property(...parts), {
    seed: +PROPERTY_SEED,
    numRuns: +PROPERTY_RUNS,
    includeErrorInReport: true,
  });

/** What a reader gets from a source, with all kinds of space taken as one. */
export function outcomeOf(source, settings, typeset = typesetUnit) {
  const result = typeset(source, settings);
  return {
    text: toText(result).replace(/\s/g, ' '),
    speech: toSpeech(result).replace(/\s/g, ' '),
    codes: result.diagnostics.map(({ code }) => code),
  };
}
