import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import * as core from 'unit-text/core/engine';
import * as whole from 'unit-text/engine';
import { caseSources } from '../../scripts/compare/inputs.mjs';
import { check } from './support/check.js';
import { measurement } from './support/measurements.js';
import { anySource, wellFormed } from './support/sources.js';

await Promise.all(['de', 'ru', 'sv'].map((tag) => import(`unit-text/locales/${tag}`)));

const SETTINGS = [
  {},
  { places: 1, method: 3, group: 'auto', system: 'none' },
  { figures: 2, notation: 'scientific', uncertainty: 'compact', alternative: 'mathematics' },
  { notation: 'prefix', per: 'power', rangeUnit: 'repeat', sourceLang: 'en-GB' },
  { form: 'long', per: 'fraction' },
  { form: 'typed', lang: 'de', method: 'locale' },
  { lang: 'ru', order: 'reverse' },
];

/** A backslash may start TeX, which is an extra. */
const needsNoExtra = (source) => !source.includes('\\');

/** Only the cures may differ, since the core does not suggest a setting that it lacks. */
function outcomeIn(engine, typeset, source, settings) {
  const result = engine[typeset](source, settings);
  const diagnostics = result.diagnostics.map(({ code, start, end }) => [code, start, end]);
  return [engine.toText(result), engine.toSpeech(result), engine.toHTML(result), diagnostics];
}

function assertAgree(source, settings) {
  for (const typeset of ['typesetUnit', 'typesetDigits']) {
    const [ofCore, ofWhole] = [core, whole].map((engine) => outcomeIn(engine, typeset, source, settings));
    assert.deepEqual(ofCore, ofWhole, `${typeset} of ${source}`);
  }
  const [value, wholeValue] = [core, whole].map((engine) =>
    engine.toNumber(engine.typesetUnit(source, settings)),
  );
  if (!Number.isNaN(value + wholeValue)) assert.equal(value, wholeValue, `the value of ${source}`);
}

describe('the core', () => {
  const sources = [...new Set(caseSources())].filter(needsNoExtra);
  for (const settings of SETTINGS) {
    it(`agrees with the whole engine on every case under ${JSON.stringify(settings)}`, () => {
      for (const source of sources) assertAgree(source, settings);
    });
  }

  it('agrees with it on generated sources', () => {
    const source = fc.oneof(
      wellFormed,
      measurement.map((item) => item.source),
      anySource,
    );
    check(source.filter(needsNoExtra), fc.constantFrom(...SETTINGS), assertAgree);
  });

  const UNSERVED = {
    to: 'mi',
    system: 'us',
    subject: 'cooking',
    step: '5',
    via: '2 g/mL',
    conversion: 'only',
    temperature: 'difference',
    sourceLang: 'de',
  };
  for (const [name, value] of Object.entries(UNSERVED)) {
    it(`keeps the quantity under ${name}, and reports the cure`, () => {
      const result = core.typesetUnit('5 km', { [name]: value });
      assert.equal(core.toText(result), '5\u00a0km');
      assert.deepEqual(
        result.diagnostics.map(({ code }) => code),
        ['invalid-setting'],
      );
      assert.match(result.diagnostics[0].message, new RegExp(`="${value}".*load unit-text\\.js`));
    });
  }

  it('does not misread the marks of a language whose words it cannot read', () => {
    assert.equal(core.toNumber(core.typesetUnit('1.500 kg', { sourceLang: 'de' })), 1500);
  });

  it('reports a symbol that the language of the page writes for something else', () => {
    const { diagnostics } = core.typesetUnit('2 st', { lang: 'sv' });
    assert.deepEqual(
      diagnostics.map(({ code }) => code),
      ['ambiguous-unit'],
    );
  });

  it('gives the value of a plain number as typed, and converts none', () => {
    const valueOf = (source, unit) => core.toNumber(core.typesetUnit(source), unit);
    assert.deepEqual(
      ['-1.5e3 km', '2–3 m', '1 1/2 cups', '5 ft 3 in'].map((source) => valueOf(source)),
      [-1500, 2, NaN, NaN],
    );
    assert.equal(valueOf('5 km', 'm'), NaN);
  });

  it('leaves the whole engine its extras', () => {
    core.typesetUnit('5 km', { to: 'mi' });
    assert.match(whole.toText(whole.typesetUnit('5 km', { to: 'mi' })), /3\.1\smi/);
  });
});
