import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import katex from 'katex';
import mathjax from 'mathjax';
import temml from 'temml';
import { expandUnits, toTeX, typesetUnit } from 'unit-text/engine';

const r = String.raw;
const MathJax = await mathjax.init({ loader: { load: ['input/tex'] } });

/** Each gives MathML, and throws at what it does not know. */
const RENDERERS = {
  KaTeX: (tex) =>
    katex.renderToString(tex, { output: 'mathml', strict: 'error' }).replace(/<annotation[^]*/, ''),
  Temml: (tex) => temml.renderToString(tex, { throwOnError: true }),
  MathJax(tex) {
    const mathml = MathJax.tex2mml(tex);
    assert.doesNotMatch(mathml, /merror|mathcolor="red"/);
    return mathml;
  },
};

const NAMED = { lt: '<', gt: '>', amp: '&', quot: '"' };

const textOf = (mathml) =>
  mathml
    .replace(/<[^>]*>/g, '')
    .replace(
      /&(?:#x(\w+)|(\w+));/g,
      (_, code, name) => NAMED[name] ?? String.fromCodePoint(parseInt(code, 16)),
    )
    .replace(/[\s\p{Cf}]/gu, '');

const calls = readFileSync(new URL('../cases/tex.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

for (const [name, render] of Object.entries(RENDERERS)) {
  describe(`expandUnits in ${name}`, () => {
    // Mathematics has its own characters for these.
    const level = (text) => text.normalize('NFKC').replace(/\s/g, '').replace(/∘/g, '°');
    for (const [where, around] of Object.entries({
      mathematics: (call) => call,
      text: (call) => r`\text{${call}}`,
      'mathematics in text': (call) => r`\textbf{$${call}$}`,
      'a power': (call) => `{}^${call}`,
    })) {
      it(`shows what pdfLaTeX does, in ${where}`, () => {
        for (const { input, text } of calls)
          assert.equal(level(textOf(render(expandUnits(around(input))))), level(text));
      });
    }

    it('keeps a user’s text as text', () => {
      const typed = r`\href{a}{b}$#%&_--<c>`;
      const mathml = render(toTeX(typesetUnit(typed)));
      assert.equal(textOf(mathml).replace('∖', '\\'), typed);
      assert.doesNotMatch(mathml, /href=/);
    });
  });
}

describe('toTeX', () => {
  for (const [source, tex, settings] of [
    ['9.81 m/s2', r`9.81\:\mathrm{m}/\mathrm{s}^{2}`],
    ['-1,5 °C', r`{-}1{,}5\:{}^{\circ}\mathrm{C}`],
    ['2 M☉^2', r`2\:\mathrm{M}_{\odot}^{2}`],
    ["5'_a^2", r`5{}'{}_{\mathrm{a}}{}^{2}`],
    ['4 nV/√Hz', r`4\:\mathrm{nV}/\sqrt{\mathrm{Hz}}`],
    ['5 m/s', r`5\:\frac{\mathrm{m}}{\mathrm{s}}`, { per: 'fraction' }],
    ['1.2 +0.1 -0.2', r`1.2\mkern1mu {}^{{+}0.1}_{{-}0.2}`],
    ['1/2 in', r`{\textstyle\frac{1}{2}}\:\mathrm{in}`],
  ]) {
    it(`writes ${source}`, () => assert.equal(toTeX(typesetUnit(source, settings)), tex));
  }
});

describe('expandUnits', () => {
  for (const formula of [
    r`\qty(\frac{a}{b}) \qty[a + b]{c}{d} \qty{x} \qty|x| \qty{x + 1}{y} \qty\big{x} \qty{1 + 2} x`,
    r`\unit[3]{m} \sin x \number \numerator{3} \angle{A} a\\num{3}`,
    r`2\pm 1, 3\square, 2\bar{x}, 2\dm, 90\degree, 2\gray{x}, 2\sec x, \gamma^{0 \dag}`,
    r`\newcommand{\speed}[1]{\qty{#1}{\m\per\s}} \newcommand\num[1]{#1} \def\si{x}`,
    r`x % \num{3}`,
    r`\qty{3}{\metre`,
  ]) {
    it(`leaves ${formula} alone`, () => assert.equal(expandUnits(formula), formula));
  }

  for (const [formula, expanded, settings] of [
    [r`v = \qty{3}{\m\per\s}^2`, r`v = {3\,\mathrm{m}/\mathrm{s}}^2`, { per: 'solidus' }],
    [r`\qty(\num{1,5})`, r`\qty({1.5})`],
    [r`\text{at {\num{3}}} \num{4}`, r`\text{at {$${'{3}'}$}} {4}`],
    [
      r`E = 100\,\GeV + 2\kilo\metre\per\hour x`,
      r`E = 100{\,\mathrm{GeV}} + 2{\,\mathrm{km}\,\mathrm{h}^{-1}} x`,
    ],
    [r`\SI[parse-numbers=false]{4\pi}{\joule}`, r`{{4\pi}\,\mathrm{J}}`],
    [r`\qty{1}{\km}`, r`{1000\,\mathrm{m}}`, { to: 'm', conversion: 'only' }],
  ]) {
    it(`expands ${formula}`, () => assert.equal(expandUnits(formula, settings), expanded));
  }

  it('shows what it cannot read as typed, and reports it with its place', () => {
    const formula = r`x = \qty{3}{\flurb}`;
    const reported = [];
    const mathml = RENDERERS.KaTeX(expandUnits(formula, {}, (each) => reported.push(each)));
    assert.equal(textOf(mathml), r`x=\qty{3}{\flurb}`);
    assert.deepEqual(
      reported.map(({ start, end }) => formula.slice(start, end)),
      [r`\flurb`],
    );
  });

  it('serves as a callback, and takes any value', () =>
    assert.deepEqual([r`\num[x-y]{1}`, null, 5].map(expandUnits), ['{1}', '', '5']));
});
