import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import { toText } from 'unit-text/engine';
import { ALL_EXTRAS, readerOfLanguages } from '../../dist/esm/engine/extras/internal.js';
import { createContext, runPipeline } from '../../dist/esm/engine/internal.js';

function shownTo(languages) {
  const settings = { system: 'reader', conversion: 'only' };
  const reader = readerOfLanguages(languages);
  const context = createContext({ settings, labelSets: new Map(), registrations: [], reader }, ALL_EXTRAS);
  return toText(runPipeline('5 kg, 11 lb, 20 °C, 68 °F', context, false)).replace(/\s/g, ' ');
}

const METRIC = '5 kg, 5.0 kg, 20 °C, 20 °C';
const US = '11 lb, 11 lb, 68 °F, 68 °F';
const METRIC_WITH_FAHRENHEIT = '5 kg, 5.0 kg, 68 °F, 68 °F';
const US_WITH_CELSIUS = '11 lb, 11 lb, 20 °C, 20 °C';

describe('the units of a reader who has not chosen', () => {
  for (const [languages, expected] of [
    [['en-BS'], METRIC_WITH_FAHRENHEIT],
    [['en-BZ'], METRIC_WITH_FAHRENHEIT],
    [['en-LR'], US_WITH_CELSIUS],
    [['en-US-u-mu-celsius'], US_WITH_CELSIUS],
    [['de-u-mu-fahrenhe'], METRIC_WITH_FAHRENHEIT],
    [['en-u-rg-uszzzz-ms-ussystem-mu-celsius'], US_WITH_CELSIUS],
    [['en-u-rg-uszzzz-ms-metric'], METRIC],
    [['en-BS-u-ms-metric'], METRIC],
    [['en-US-u-rg-dezzzz'], METRIC],
    [['de-u-rg-usca'], US],
    [['en-US-u-mu-smoot-ms-stanford'], US],
    [['en'], US],
    [['en', 'en-AU'], METRIC],
    [['en-US', 'en-AU'], US],
    [['de', 'en-US'], METRIC],
    [['es', 'en', 'es-US'], US],
    [['?', 'fr'], METRIC],
    [[], '5 kg, 11 lb, 20 °C, 68 °F'],
  ]) {
    it(`are ${expected} for [${languages}]`, () => assert.equal(shownTo(languages), expected));
  }

  it('have the degrees of CLDR’s weather', () => {
    const { weather } = createRequire(import.meta.url)('cldr-core/supplemental/unitPreferenceData.json')
      .supplemental.unitPreferenceData.temperature;
    for (const [region, [{ unit }]] of Object.entries(weather))
      assert.equal(readerOfLanguages([`en-${region}`]).scale, unit, region);
  });
});
