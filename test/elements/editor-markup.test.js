import { expect } from '@open-wc/testing';
import { toText, typesetUnit } from '../../dist/esm/engine/index.js';
import { expectDrawn, expectShown, quantities } from '../support/quantities.js';

const read = async (markup) => (await quantities(`<unit-text>${markup}</unit-text>`))[0];
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

/** Each row is the markup, and the source that it must be read as. */
function itReadsBack(code, rows) {
  for (const [markup, source] of rows) {
    it(`reads ${markup} as ${source}, and reports it`, async () => {
      const element = await read(markup);
      expect(element.plainText).to.equal(toText(typesetUnit(source)));
      expect(codesOf(element)).to.include(code);
      expect(element.matches(':state(warning)')).to.be.true;
    });
  }
}

describe('a pair of marks that Markdown took', () => {
  itReadsBack('markdown-emphasis', [
    ['5<del>7 kg</del>', '5~7 kg'],
    ['5<s>7 kg</s>', '5~7 kg'],
    ['5<strike>7 kg</strike>', '5~7 kg'],
    ['<del>5 kg</del>', '~5 kg'],
    ['5<del>7 kg, 8</del>9 kg', '5~7 kg, 8~9 kg'],
    ['5<span style="text-decoration: line-through">7</span> kg', '5~7~ kg'],
    ['<del>5</del> <ins>7</ins> kg', '~~5~~ 7 kg'],
    ['2<em>3</em>4 m', '2*3*4 m'],
    ['2<i>3</i>4 m', '2*3*4 m'],
    ['5 kg<i>m</i>s', '5 kg*m*s'],
    ['5 kg<em>m</em>', '5 kg*m'],
    ['<em>5</em> kg', '5 kg'],
    ['10<strong>3 m</strong>', '10**3 m'],
    ['10<b>3 m</b>2', '10**3 m**2'],
    ['5 m<strong>2 s</strong>-1', '5 m**2 s**-1'],
    ['<b>,</b>1.23 kg', '__,__1.23 kg'],
    ['5<b>7</b> kg', '57 kg'],
    ['5<mark>7</mark>9 kg', '5==7==9 kg'],
    ['5<ins>7 kg</ins>', '5++7 kg'],
    ['5<u>7</u>9 kg', '5_7_9 kg'],
    ['5<sub>7 kg</sub>', '5~7 kg'],
    ['5<sub>7kg,8</sub>9kg', '5~7kg,8~9kg'],
    ['5kg<sub>7kg</sub>', '5kg~7kg'],
    ['5<sub>7</sub> kg', '5₇ kg'],
    ['5 m<sup>2/s</sup>2', '5 m^2/s^2'],
    ['10<sup>3-10</sup>4 m', '10^3-10^4 m'],
    ['5 m<sup>2*s</sup>-1', '5 m^2*s^-1'],
  ]);

  it('is reported at its place in the source, with the cure', async () => {
    const [diagnostic] = (await read('5<del>7 kg</del>')).diagnostics;
    expect(diagnostic).to.include({ start: 1, end: 6 });
    expect(diagnostic.message).to.contain('~').and.to.contain('backticks');
  });
});

describe('other markup that would join or drop digits', () => {
  itReadsBack('markup', [
    ['5 m<sup><a href="#fn2">2</a></sup>', '5 m [2]'],
    ['5 m<sup class="footnote-ref"><a href="#fn2">[2]</a></sup>', '5 m [2]'],
    ['10<a href="#fn3"><sup>3</sup></a> m', '10 [3] m'],
    ['5<a href="#note">1</a> kg', '5 [1] kg'],
    ['1.23<a href="5">4</a> m', '1.23[4](5) m'],
    ['1<img alt=":100:">1000', '1:100:1000'],
    ['5<img>7 kg', '5▯7 kg'],
    ['5<svg><title>1</title></svg>7 kg', '5▯7 kg'],
    ['<span class="math inline">5-</span>10', '$5-$10'],
    ['<math><msup><mn>10</mn><mn>3</mn></msup></math> m', '$103$ m'],
    ['5<small>99</small> m', '599 m'],
    ['5<code>7</code>9 m', '579 m'],
    ['5<q>x7</q>', '5"x7"'],
    ['<span hidden>0005</span>5 kg', '5 kg'],
    ['<span style="display: none">1</span>5 kg', '5 kg'],
    ['5<br>700 m', '5; 700 m'],
    ['<div>5</div><div>7 kg</div>', '5; 7 kg'],
    ['5<hr>-7 °C', '5; -7 °C'],
    ['<blockquote><p>5 kg</p></blockquote>', '> 5 kg'],
    ['<ul>\n<li>5 °C</li>\n</ul>', '- 5 °C'],
    ['<ol start="5"><li>kg</li></ol>', '5. kg'],
  ]);

  itReadsBack('unclosed-tag', [
    ['5<unit-text>7 kg</unit-text>', '5; 7 kg'],
    ['5 m or <unit-text value="7 m"></unit-text>', '5 m or 7 m'],
  ]);
});

describe('markup that only styles', () => {
  for (const [markup, text] of [
    ['<i>5</i> kg', '5 kg'],
    ['5 m<i>M</i>', '5 mM'],
    ['<mark>5</mark> <ins>kg</ins>', '5 kg'],
    ['1<mark data-markjs="true">50</mark>0 kg', '1500 kg'],
    ['1.23<b>4</b> m', '1.234 m'],
    ['5–<b>7 m</b>', '5–7 m'],
    ['(<strong>5</strong>-7) m', '(5–7) m'],
    ['1<b>.5</b> m', '1.5 m'],
    ['<span>5</span><span>7</span> kg', '57 kg'],
    ['5 <a href="/square-meter">m<sup>2</sup></a>', '5 m²'],
    ['<b>10</b><sup>3</sup> m', '10³ m'],
    ['10<sup>1</sup><sup>2</sup> m', '10¹² m'],
    ['10<span style="vertical-align: super">3</span> m', '10³ m'],
    ['<div>5</div><div>kg</div>', '5 kg'],
    ['5 ft<br>11 in', '5 ft 11 in'],
  ]) {
    it(`leaves ${markup} as ${text}, unreported`, async () => {
      const element = await read(markup);
      await expectShown(element, text);
      expect(element.diagnostics).to.deep.equal([]);
    });
  }
});

describe('a code span', () => {
  for (const markup of ['<code>5 kg*m*s</code>', '`5 kg*m*s`', '\n  ``5 kg*m*s``\n']) {
    it(`is read as its text in ${JSON.stringify(markup)}`, async () => {
      const element = await read(markup);
      expectDrawn(element, '5 kg⋅m⋅s');
      expect(element.diagnostics).to.deep.equal([]);
    });
  }
});
