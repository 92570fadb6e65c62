import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { toHTML, toMathML, toSpeech, toText } from 'unit-text/engine';
import 'unit-text/locales/pl';
import { createContext, runPipeline } from '../../dist/esm/engine/internal.js';
import { check } from './support/check.js';
import { wellFormed } from './support/sources.js';

const SETTINGS = [
  {},
  { form: 'long' },
  { method: '3', group: 'auto' },
  { per: 'fraction' },
  { notation: 'prefix' },
];

const contextOf = (settings, lang) =>
  createContext({ settings, lang, labelSets: new Map(), registrations: [] });

const outputsOf = (result) => [
  result.diagnostics,
  ...[toText, toSpeech, toHTML, toMathML].map((write) => write(result)),
];

describe('a unit that has been typeset before', () => {
  for (const settings of SETTINGS) {
    for (const lang of ['en', 'pl']) {
      it(`gives what a new context gives, in ${lang} with ${JSON.stringify(settings)}`, () => {
        const used = contextOf(settings, lang);
        const repeated = fc.tuple(
          fc.constantFrom('1', '2', '5', '1.5', '-1', ''),
          fc.constantFrom(' ', '', '-'),
          fc.constantFrom('m', 'meter', 'l', 'L', 'K', 'F', 'kg', 'kg N', '%', '/s', 'in', 'in.'),
          fc.constantFrom('', '2', '/h', '/h*kg', ' per h', ' squared', '/100 km', '(A)', ' x 2 in'),
        );
        check(
          fc.oneof(
            repeated.map((parts) => parts.join('')),
            wellFormed,
          ),
          (source) => {
            const [again, fresh] = [used, contextOf(settings, lang)].map((context) =>
              runPipeline(source, context, false),
            );
            assert.deepEqual(outputsOf(again), outputsOf(fresh));
          },
        );
      });
    }
  }

  it('is not typeset again', () => {
    const context = contextOf({});
    const unitOf = (source) => runPipeline(source, context, false).tree.at(-1).children;
    assert.equal(unitOf('2.5 km/h'), unitOf('70 to 80 km/h'));
  });
});
