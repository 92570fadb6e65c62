import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import rehypeParse from 'rehype-parse';
import rehypeStringify from 'rehype-stringify';
import { unified } from 'unified';
import rehypeUnitText from 'unit-text/rehype';
import { runCommand } from '../support/command.js';
import { render, seenIn } from '../support/rendered-prose.js';

const COOKING = 'subject="cooking" source-lang="en-US" system="metric"';
const EVERYDAY = 'subject="everyday" source-lang="en-US" system="metric"';

const rehype = unified().use(rehypeParse, { fragment: true }).use(rehypeUnitText).use(rehypeStringify);

const rule = (attributes) => `<units-rule ${attributes}></units-rule>`;

/** Each line is what a reader sees. The author wrote it without what stands in braces. */
function describeRules(title, rules, settings, lines) {
  describe(title, () => {
    for (const line of lines) {
      it(line, () => {
        const html = `${rules}<units-find ${settings}><p>${line.replace(/ \{.*?\}/g, '')}</p></units-find>`;
        assert.equal(seenIn(render(html)), seenIn(line.replace(/\{(.*?)\}/g, '($1)')));
        assert.equal(seenIn(String(rehype.processSync(html))), seenIn(render(html)), 'rehype');
      });
    }
  });
}

describeRules('a rule with via', rule('words="teff, teff flour" via="200 g/cup"'), COOKING, [
  '2 cups {400 g} teff',
  '2 cups {400 g} of brown Teff flour',
  'Teff: 2 cups {400 g}',
  '2 cups {400 g} teff and 1 cup {237 mL} millet flakes',
  'Stir the teff into 2 cups {473 mL} water.',
  '2 cups {473 mL} water for the teff',
  '8 oz {227 g} teff',
  'Bake the teff at 350° {180 °C}.',
]);

describeRules('a page’s rule and a subject’s', rule('words="flour" via="120 g/cup"'), COOKING, [
  '2 cups {240 g} all-purpose flour',
  '2 cups {240 g} flour with 1 cup {200 g} sugar',
  '<unit-text via="100 g/cup">2 cups</unit-text> {200 g} flour',
]);

describeRules('a rule with system', rule('words="hose, cable" system="none"'), EVERYDAY, [
  'The hose is 50 ft long.',
  'Two 6 ft cables',
  'The hose is red, and the path is 50 ft {15 m} long.',
  'Buy a hose. It is 50 ft {15 m} to the tap.',
  'The hosepipe is 50 ft {15 m} long.',
  'The hose is <unit-text system="metric">50 ft</unit-text> {15 m} long.',
]);

describeRules(
  'the nearest rule, then the longest, then the last',
  ['"door" to="cm"', '"door" to="mm"', '"door frame" to="m"', '"wall" to="cm"']
    .map((rest) => rule(`words=${rest}`))
    .join(''),
  EVERYDAY,
  ['a 7 ft {2130 mm} door in the wall', 'a 7 ft {213 cm} wall by the door', 'a 7 ft {2.1 m} door frame'],
);

describeRules('a rule’s to', rule('words="shelf" to="mm, yd"'), EVERYDAY, [
  'a 3 ft {914 mm} shelf',
  'The shelf bears 20 lb {9.1 kg}.',
]);
describeRules('a rule’s to, for a US reader', rule('words="shelf" to="mm, yd"'), 'system="us"', [
  'a 90 cm {0.98 yd} shelf',
]);
describeRules('a rule’s to, with no system', rule('words="shelf" to="mm"'), 'system="none"', [
  'a 3 ft shelf',
]);

describeRules(
  'a rule that corrects its subject',
  ['"monitor lizard" to="cm"', '"mead" to="mL"', '"rum" to="g"', '"lehr" to="°C"']
    .map((rest) => rule(`words=${rest}`))
    .join(''),
  COOKING,
  [
    'a 30 inch {76 cm} monitor lizard',
    '4 oz {118 mL} mead',
    '4 oz {113 g} rum',
    'Set the lehr to 900° {482 °C}.',
  ],
);

describeRules(
  'a rule with a preset',
  `${rule('words="bolt" preset="fine"')}<units-config name="fine" step="0.5" to="mm"></units-config>`,
  EVERYDAY,
  ['a 3/8 inch {9.5 mm} bolt'],
);

describe('a rule with skip', () => {
  const marksIn = (text) =>
    render(`${rule('words="2x4, at the fair" skip')}<units-find>${text}</units-find>`).match(/<unit-text/g);

  it('keeps a quantity from being marked, by its own words or those beside it', () => {
    assert.equal(marksIn('a 2 x 4 inch stud'), null);
    assert.equal(marksIn('We ate 2 kg at the fair.'), null);
    assert.equal(marksIn('We ate 2 kg at home.').length, 1);
  });
});

describeRules('a rule with skip, as it is seen', rule('words="at the fair" skip'), EVERYDAY, [
  'We ate 2 lb at the fair, and 2 lb {907 g} at home.',
]);

describe('unit-text check', () => {
  const messagesOf = (input) =>
    JSON.parse(runCommand(['check', '--json'], { input }).stdout).map(({ message }) => message);

  it('reports each fault of a rule once, at the rule', () => {
    const faults = new Map([
      ['skip', /has no words/],
      ['words="%" skip', /“%” is not valid for words/],
      ['words="teff"', /“teff” does nothing/],
      ['words="teff" system="metrik"', /“metrik” is not valid for system/],
      ['words="teff" to="blorp"', /“blorp” is not valid for to/],
      ['words="teff" preset="none"', /preset “none” is unknown/],
      ['words="teff" skip sourceLang="de"', /write source-lang/],
    ]);
    const messages = messagesOf(
      `${[...faults.keys()].map(rule).join('')}<p><unit-text system="us">2 kg</unit-text> teff</p>`,
    );
    assert.equal(messages.length, faults.size, messages.join('\n'));
    [...faults.values()].forEach((pattern, index) => assert.match(messages[index], pattern));
  });

  it('names the tag that was meant', () => {
    assert.match(messagesOf('<unit-rule words="teff" skip></unit-rule>')[0], /write <units-rule>/);
  });
});
