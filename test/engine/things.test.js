import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { toText } from 'unit-text/engine';
import { targetNamed } from '../../dist/esm/engine/extras/conversion/target/preferences.js';
import { ALL_EXTRAS, scan, typesetMention } from '../../dist/esm/engine/extras/internal.js';
import { SUBJECTS } from '../../dist/esm/engine/extras/preferences/subjects/index.js';
import { INGREDIENTS } from '../../dist/esm/engine/extras/preferences/things/ingredients.js';
import { ENGLISH_THINGS } from '../../dist/esm/engine/extras/rules/english.js';
import { createContext } from '../../dist/esm/engine/internal.js';
import { thingsOf } from '../../scripts/locales/things/index.mjs';

const THINGS = Object.values(SUBJECTS).flatMap(({ things = [] }) => things);
const NAMES = new Set(THINGS.filter(({ reach }) => reach !== 'alone').map(({ name }) => name));

/** The result of the one quantity in braces, or nothing. */
function resultIn(line, subject, sourceLang, system) {
  const settings = { subject, sourceLang, system };
  const context = createContext({ settings, labelSets: new Map(), registrations: [] }, ALL_EXTRAS);
  const known = [{ start: line.indexOf('{'), end: line.indexOf('}') - 1 }];
  const [mention] = scan(line.replace(/[{}]/g, ''), context, { known, isKnownOnly: true });
  const result = typesetMention(mention, context);
  assert.deepEqual(result.diagnostics, []);
  return / [([](.+)[)\]]$/.exec(toText(result).replace(/\s/g, ' '))?.[1] ?? null;
}

function describeResults(title, settings, expected) {
  describe(title, () => {
    for (const [line, result] of Object.entries(expected))
      it(`${line} gives ${result}`, () => assert.equal(resultIn(line, ...settings), result));
  });
}

const US_RECIPE = ['cooking', 'en-US', 'metric'];
const US_PAGE = ['everyday', 'en-US', 'metric'];
const BRITISH_RECIPE = ['cooking', 'en-GB', 'us'];
const BRITISH_PAGE = ['everyday', 'en-GB', 'us'];

describe('the tables of things', () => {
  it('have English words for each rule, and a rule for all the words of each language', () => {
    assert.deepEqual(new Set(Object.keys(ENGLISH_THINGS.things)), NAMES);
    for (const tag of ['de', 'es', 'fr', 'ja'])
      for (const name of Object.keys(thingsOf(tag).things)) assert.ok(NAMES.has(name), `${tag}: ${name}`);
  });

  it('name units that exist', () => {
    for (const unit of THINGS.flatMap(({ from }) => from)) assert.ok(targetNamed(unit), unit);
  });

  it('give every name of an ingredient its own weight', () => {
    for (const { names, grams } of INGREDIENTS)
      for (const name of names) assert.equal(resultIn(`{1 cup} ${name}`, ...US_RECIPE), `${grams} g`, name);
  });
});

describeResults('degrees with no scale, in the US', US_RECIPE, {
  'Bake, uncovered, at {350-375°}.': '180–190 °C',
  'Halfway through baking, rotate the pan {180 degrees}.': null,
  'Hold the knife at a {45-degree} angle while the oven heats.': null,
  'Cut them at {45 degrees} and cook.': null,
  'Bake at {350°} turning once.': '180 °C',
  'Light the oven. Give it {90 degrees}.': null,
});
describeResults('degrees with no scale, in Britain', BRITISH_RECIPE, {
  'Heat the oven to {180 degrees}.': '350 °F',
  'Heat the oven to {400 degrees}.': null,
});
describeResults('degrees in a Canadian oven', ['cooking', 'en-CA', 'us'], { 'Bake at {250°}.': null });
describeResults('degrees of no region', ['cooking', 'en', 'metric'], { 'Bake at {250°}.': null });
describeResults('degrees under no subject', [undefined, 'en-US', 'metric'], { 'Bake at {350°}.': null });

describeResults('degrees in a forecast', ['weather', 'en-US', 'metric'], {
  'Denver reached {88 degrees}.': '31 °C',
  'The wind will veer by {90 degrees} tonight.': null,
});
describeResults('degrees of a patient', ['medicine', 'en-US', 'metric'], {
  'a fever of {102 degrees}': '38.9 °C',
  'Bend the knee to {100 degrees}.': null,
});

describeResults('ounces', US_RECIPE, {
  '{2 oz} London dry gin': '59 mL',
  'Fill a {12 oz} mug.': '355 mL',
  '{8 oz} milk chocolate': '227 g',
  '{8 oz} cream cheese': '227 g',
  '{5 oz} tuna in water': '142 g',
  'a {14 oz} can sweetened condensed milk': '397 g',
  'The bottle weighs {6 oz}.': '170 g',
  '{12 oz} coffee': null,
  'a {20 oz} bottle of ketchup': null,
  'Rambler {34 oz}. French Press': '1.0 L',
  'It weighs {4 oz}. Water is heavier.': '113 g',
  'Capacity: {32 ounces}': '946 mL',
  'Capacities: 34 ounces, {40 ounces}': null,
  'Hopper capacity: {8 ounces}': '227 g',
});

describeResults('cups', US_RECIPE, {
  '{1 cup} firmly packed light brown sugar': '220 g',
  '{1/2 cup} (1 stick) unsalted butter': '114 g',
  'Flour: {2 cups}': '250 g',
  '{1 cup} teff flour': '237 mL',
  '{1 cup} rice vinegar': '237 mL',
  '{1 cup} butter beans': '237 mL',
  'Whisk the flour into {1 cup} milk.': '237 mL',
  '{2 cups} all-purpose flour sifted': '250 g',
  '{1/2 cup} chopped fresh basil leaves': null,
  '{2 tbsp} sugar': null,
});
describeResults('a larger cup', ['cooking', 'en-AU', 'metric'], { '{2 cups} flour': '264 g' });

describeResults('things with a unit of their own', US_PAGE, {
  'This cool little laptop opens out to a full {130 degrees}.': null,
  'a {15.6-inch} 1920×1080 display': null,
  'a monitor on a {48-inch} desk': '122 cm',
  'The laptop is {12 inches} wide.': '30 cm',
  'It has {19-inch} alloy wheels.': null,
  'The screen is bright, and the case is {12 inches} wide.': '30 cm',
  'a {25 cu ft} refrigerator': '708 L',
  'It makes {295 lb/ft} of torque.': '400 N⋅m',
  'Tighten to {40 ft/lbs}.': '54 N⋅m',
});
describeResults('things with a metric unit of their own', BRITISH_PAGE, {
  'a {45 L} rucksack': null,
  'The boot holds {380 litres}.': '13 ft³',
  'Protein: {24 g}': null,
  'Sugar: {14 g}': null,
  'Fiber: 2g Sugar: {14g} Vitamin A: 200IU': null,
  'Protein: {24g} Iron: 2mg': null,
  'XF {23mm} f/2.8': null,
  '300 kcal, 12 g fat, {14 g} sugar': null,
  'Add {14 g} sugar.': '0.49 oz',
  'On this camera it is the equivalent of {75 mm}.': null,
  '{30 g} protein powder': '1.1 oz',
});

describeResults('an editor’s rounding', BRITISH_PAGE, {
  'about {3 metres}': '10 ft',
  '{3 metres}': '9.8 ft',
  'about {10-15 km}': '6–9 mi',
  'about {650 m}': '2100 ft',
  '{8849 m}': '29032 ft',
  '{715 g}': '1.58 lb',
});
describeResults('the numbers of a size or a range', US_PAGE, {
  '{9 x 13 x 2 in}': '23 × 33 × 5.1 cm',
  '{14 x 12.75 x 6.5 in}': '36 × 32 × 17 cm',
  '{3.31-3.5 lb}': '1.5–1.6 kg',
  '{5-50 lb}': '2.3–23 kg',
  'about {6 ft 5 in}': '1.96 m',
});
describeResults('a cook’s rounding', BRITISH_RECIPE, {
  '{20 x 30 cm}': '8 × 12 in',
  '{1 cm}': '3/8 in',
  '{40 mL}': '8 US tsp',
});
describeResults('a cook’s rounding, to metric', US_RECIPE, {
  '{2-inch} pieces': '5 cm',
  '{1/4 inch}': '6 mm',
});
describeResults('a builder’s rounding', ['building', 'en-GB', 'us'], {
  '{2.4 mm}': '3/32 in',
  '{2-2.2 mm}': '5/64–3/32 in',
});
