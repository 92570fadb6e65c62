import { expect } from '@open-wc/testing';
import { isWebKit } from '../support/engines.js';
import { glyphsOf, seenText } from '../support/glyphs.js';
import { copiedText, copy, pasteInto } from '../support/keys.js';
import { plain, render } from '../support/quantities.js';

// A power may paste as 10³ or as 10^3.
const withRaisedPowers = (text) =>
  text.replace(/\^([−-]?\d+)/g, (_, power) =>
    power.replace(/./g, (character) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[character] ?? '⁻'),
  );

const pasted = async (node) => withRaisedPowers(plain(await copiedText(node)));

const COPIES = [
  ['a quantity, as typeset and not as typed or spoken', '', '10 kilometer per hour', '10 km/h'],
  ['powers as powers', '', '1.5e-3 m2', '1.5 × 10⁻³ m²'],
  ['a fractional power', '', '5 V Hz^(-1/2)', '5 V⋅Hz^(−1/2)'],
  ['no blanks', '', '__,__1.2= kg', '1.2 kg'],
  ['no blank sign', '', '/5 kg', '5 kg'],
  ['the decimal mark that a blank hides', '', '_12:34 kg', '12.34 kg'],
  ['no group gaps', 'method="4"', '1,234,567.8 m', '1234567.8 m'],
  ['the gaps between units', 'separator="small"', '5 m s', '5 m s'],
  ['a qualifier', '', '112 decibel (A)', '112 dB(A)'],
  ['a list and its words', '', '1 m, 2 m and 3 m', '1 m, 2 m and 3 m'],
  ['a stacked fraction', 'per="fraction"', '5 m/s2', '5 m/s²'],
  ['a stacked fraction with a product below', 'per="fraction"', '5 J/K/mol', '5 J/(K⋅mol)'],
  ['stacked limits', '', '1.2 +0.3 -0.1 m', '1.2 +0.3/−0.1 m'],
];

for (const alternative of ['text', 'mathematics']) {
  describe(`a paragraph copied with ${alternative}`, () => {
    for (const [what, attributes, source, text] of COPIES) {
      it(`pastes ${what}`, async () => {
        const page = await render(
          `<p>It is <unit-text alternative="${alternative}" ${attributes} value="${source}"></unit-text>, yes.</p>`,
        );
        expect(await pasted(page.firstChild)).to.equal(`It is ${text}, yes.`);
      });
    }

    it('keeps quantities at its very start and end', async () => {
      const quantity = (source) => `<unit-text alternative="${alternative}">${source}</unit-text>`;
      const page = await render(`<p>a</p><p>${quantity('2 meter')} by ${quantity('5 m2')}</p><p>b</p>`);
      expect(await pasted(page)).to.equal('a 2 m by 5 m² b');
      // WebKit leaves out any shadow root that is the first or last thing in a selection.
      if (!isWebKit) expect(await pasted(page.children[1])).to.equal('2 m by 5 m²');
    });
  });
}

describe('a copied selection', () => {
  it('keeps paragraphs and table cells apart', async () => {
    const page = await render(
      `<p>a <unit-text>1 m2</unit-text> b</p>
      <units-config columns="decimal"><table>
        <tr><td>c</td><td><unit-text>2.5 g</unit-text></td><td>d</td></tr>
      </table></units-config><p>e</p>`,
    );
    const lines = withRaisedPowers(await copiedText(page)).split('\n');
    expect(lines.map((line) => line.trim().replaceAll('\xa0', ' ')).filter(Boolean)).to.deep.equal([
      'a 1 m² b',
      'c\t2.5 g\td',
      'e',
    ]);
  });
});

describe('pasting as rich text', () => {
  async function pasteRich(markup) {
    const page = await render(`<p>It is ${markup} long.</p><div contenteditable></div>`);
    await copy(page.firstChild);
    await pasteInto(page.lastChild);
    // The place that it is pasted into need not have the script, so the elements must not draw.
    const elsewhere = page.lastChild.innerHTML.replace(/(<\/?)unit-text/g, '$1span');
    return render(elsewhere);
  }

  /** The visible text, with small glyphs taken as raised. */
  const readingOf = (page) =>
    withRaisedPowers(
      glyphsOf(page)
        .map(({ text, size, isSuperscript }) =>
          (size < 15 || isSuperscript) && /^\d/.test(text) ? `^${text}` : text,
        )
        .join(''),
    );

  for (const alternative of ['text', 'mathematics']) {
    it(`keeps a power visible, once, from ${alternative}`, async () => {
      const page = await pasteRich(`<unit-text alternative="${alternative}">10^3 m</unit-text>`);
      expect(readingOf(page)).to.equal('Itis10³mlong.');
    });

    it(`keeps a power that is drawn with markup visible, once, from ${alternative}`, async () => {
      const page = await pasteRich(`<unit-text alternative="${alternative}">10^9 m</unit-text>`);
      // Firefox copies no styles, so the caret shows.
      expect(readingOf(page)).to.match(/^Itis10\^?⁹mlong\.$/);
    });
  }

  it('keeps a quantity that was given as a value', async () => {
    expect(seenText(await pasteRich('<unit-text value="5 kg"></unit-text>'))).to.equal('Itis5kglong.');
  });

  it('keeps a qualifier visible', async () => {
    expect(seenText(await pasteRich('<unit-text>85 dB(A)</unit-text>'))).to.match(/^Itis85dB\(?A\)?long\.$/);
  });

  it('keeps a stacked fraction a quotient', async () => {
    const page = await pasteRich('<unit-text per="fraction">5 m/s</unit-text>');
    expect(seenText(page)).to.equal('Itis5m/slong.');
  });

  it('shows no blanks', async () => {
    const page = await pasteRich('<unit-text>__1.5= kg</unit-text>');
    expect(seenText(page)).to.match(/^Itis_*1\.5=?kglong\.$/);
  });
});
