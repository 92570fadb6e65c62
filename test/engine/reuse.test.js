import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { toHTML, toMathML, toSpeech, toText } from 'unit-text/engine';
import 'unit-text/locales/pl';
import { ALL_EXTRAS } from '../../dist/esm/engine/extras/internal.js';
import { createContext, runPipeline } from '../../dist/esm/engine/internal.js';
import { examine, inputFor, read } from '../../dist/esm/engine/read/index.js';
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
  createContext({ settings, lang, labelSets: new Map(), registrations: [] }, ALL_EXTRAS);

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

describe('a unit that has been read before', () => {
  const NUMBERS = [
    ...'0 1 2 10 22 007 1.0 1.234 1,234 1,5 6,022 2592 -1 1e3 2.5e-7 10e2 10E9 3^4 2^10 10^3 ½ 1½ __1'.split(
      ' ',
    ),
    ...['3-5', '2 to 3.30', '10--5', '3-5e6', '1960-1970', '5 ± 2', '1.2(3)', '5+1-2', '(1 ± 2)e3', '(3-5)'],
    ...['<5', '3+4i', '- 5', '1 000', '5000 to 2', '2 x 6', '9:30', '0x20', '1-2-3', '$5', '5 ± 2%'],
  ];
  const PIECES = [
    ...'m kg foot h min % ° °C K M F T t pm Mb e e5 st x g to and per million N RH apples $ i'.split(' '),
    ...['/', '^', '-', '+', '±', '×', '*', '.', '...', ':', "'", '"', '(', ')', '_', '²', '½', ' ', ' ', ' '],
    ...['1', '2', '3', '10', '000', '100', '1027', '1/2'],
  ];
  const withoutPlaces = (phrase) =>
    JSON.parse(
      JSON.stringify(phrase, (key, value) => (key === 'span' || key === 'spaced' ? undefined : value)),
    );

  it('gives what reading it all gives, whatever the number', () => {
    const context = contextOf({ form: 'long', places: '1' }, 'pl');
    const rest = fc
      .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 3 })
      .map((list) => list.join(''));
    check(rest, fc.shuffledSubarray(NUMBERS, { minLength: 12 }), (unit, numbers) => {
      for (const source of numbers.map((number) => `${number} ${unit}`)) {
        const [reading, whole] = [read(source, context), examine(inputFor(source, context))];
        assert.deepEqual(withoutPlaces(reading.phrase), withoutPlaces(whole.phrase), source);
        const reported = whole.found.filter(({ doubt }) => doubt.mattersUnder?.(context.settings) ?? true);
        assert.equal(reading.diagnostics.length, reported.length, source);
      }
    });
  });

  it('is not read again', () => {
    const context = contextOf({});
    const unitOf = (source) => read(source, context).phrase[0].unit;
    unitOf('1 km/h');
    for (const again of ['70 km/h', '70 to 80 km/h', '70 ± 5 km/h'])
      assert.equal(unitOf(again), unitOf('2.5 km/h'));
  });
});
