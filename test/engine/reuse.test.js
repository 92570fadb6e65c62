import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { toHTML, toMathML, toSpeech, toText } from 'unit-text/engine';
import 'unit-text/locales/pl';
import { resolveLabels } from '../../dist/esm/engine/labels.js';
import { runPipeline } from '../../dist/esm/engine/pipeline.js';
import { typesetterFor } from '../../dist/esm/engine/reuse.js';
import { lexiconFor } from '../../dist/esm/engine/vocabulary/resolve.js';
import { check } from './support/check.js';

const NUMBERS = [
  '0',
  '1',
  '2',
  '5',
  '10',
  '22',
  '007',
  '1.0',
  '1.234',
  '12345',
  '-1',
  '-0.5',
  '1e3',
  '2.5e-7',
  '10e2',
];
const PIECES = [
  ...[
    'm',
    'kg',
    'foot',
    'h',
    'min',
    '%',
    '°',
    '°C',
    'K',
    'e',
    'st',
    'x',
    'to',
    'and',
    'per',
    'pm',
    'apples',
    'RH',
  ],
  ...[
    '/',
    '^',
    '-',
    '+',
    '±',
    '×',
    '·',
    '*',
    '.',
    '...',
    ':',
    "'",
    '"',
    '(',
    ')',
    '_',
    '=',
    '²',
    '½',
    ' ',
    ' ',
    '\n',
  ],
  ...['1', '2', '3', '10', '000', '100', '1027', '1/2', 'e5'],
];
const SETTINGS = [
  {},
  { form: 'long' },
  { method: '3', group: 'auto' },
  { method: '1' },
  { per: 'fraction' },
  { rangeUnit: 'repeat' },
  { uncertainty: 'compact' },
  { columns: 'decimal' },
  { places: '1' },
];

const outputsOf = (result) => [
  result.diagnostics,
  ...[toText, toSpeech, toHTML, toMathML].map((write) => write(result)),
];

describe('a unit that has been typeset before', () => {
  it('gives what the whole pipeline gives, whatever the number', () => {
    const numbers = fc.array(fc.constantFrom(...NUMBERS), { minLength: 8 });
    const rest = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join(''));
    check(
      numbers,
      rest,
      fc.constantFrom(...SETTINGS),
      fc.constantFrom('en', 'pl'),
      (numbers, rest, settings, lang) => {
        const context = {
          settings,
          vocabulary: lexiconFor([]),
          labels: resolveLabels(new Map(), '', lang),
        };
        const typeset = typesetterFor(context);
        for (const source of numbers.map((number) => `${number} ${rest}`)) {
          for (const digitsOnly of [false, true]) {
            const [reused, fresh] = [typeset(source, digitsOnly), runPipeline(source, context, digitsOnly)];
            assert.deepEqual(outputsOf(reused), outputsOf(fresh), source);
          }
        }
      },
    );
  });

  it('is not typeset again', () => {
    const typeset = typesetterFor({
      settings: {},
      vocabulary: lexiconFor([]),
      labels: resolveLabels(new Map()),
    });
    assert.equal(typeset('2.5 km/h', false).tree.at(-1), typeset('70 km/h', false).tree.at(-1));
  });
});
