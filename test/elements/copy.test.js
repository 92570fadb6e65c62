import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { glyphsOf, seenText } from '../support/glyphs.js';
import { copiedSelection, copiedText, copy, pasteInto, pressShortcut } from '../support/keys.js';
import { plain, quantitiesIn, render, settled } from '../support/quantities.js';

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
      expect(await pasted(page.children[1])).to.equal('2 m by 5 m²');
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

describe('mathematics at the end of a selection', () => {
  const QUANTITY = '<unit-text alternative="mathematics">5 m2</unit-text>';

  for (const [where, markup] of [
    ['in a sentence', QUANTITY],
    ['in a formula', `<math><mtext>${QUANTITY}</mtext></math>`],
  ]) {
    it(`is copied ${where}`, async function () {
      const { firstChild: paragraph } = await render(`<p>It is ${markup}</p>`);
      const [{ shadowRoot }] = quantitiesIn(paragraph);
      // A drag over the glyphs ends here, before the text that stands for them.
      const end = shadowRoot.querySelector('.copy');
      document.activeElement?.blur();
      getSelection().setBaseAndExtent(paragraph.firstChild, 0, end, 0);
      if (getSelection().getComposedRanges({ shadowRoots: [shadowRoot] })[0].endContainer !== end)
        this.skip();
      expect(plain(await copiedSelection())).to.equal('It is 5 m²');
    });
  }
});

describe('copying in an older browser', () => {
  const { prototype } = Selection;
  const { getComposedRanges } = prototype;
  afterEach(() => Object.assign(prototype, { getComposedRanges }));

  function takingRootsOneByOne(...shadowRoots) {
    if (!shadowRoots.every((root) => root instanceof ShadowRoot)) throw new TypeError('Not a shadow root');
    return getComposedRanges.call(this, { shadowRoots });
  }

  for (const [what, older] of [
    ['has no composed ranges', undefined],
    ['takes shadow roots one by one, as Safari 17 does', takingRootsOneByOne],
  ]) {
    it(`gives plain text where it ${what}`, async () => {
      prototype.getComposedRanges = older;
      const page = await render('<p>It is <unit-text>1e5 Pa</unit-text> now.</p>');
      expect(plain(await copiedText(page.firstChild))).to.equal('It is 1 × 10⁵ Pa now.');
    });
  }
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
      expect(readingOf(page)).to.equal('Itis10⁹mlong.');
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

describe('the markup on the clipboard', () => {
  /** Copies the selection, and gives what an editor is handed. */
  async function copiedMarkup() {
    await pressShortcut('c');
    const field = (await render('<div contenteditable></div>')).firstChild;
    let markup;
    field.addEventListener('paste', ({ clipboardData }) => (markup = clipboardData.getData('text/html')));
    await pasteInto(field);
    return new DOMParser().parseFromString(markup, 'text/html').body;
  }

  function select(...ends) {
    document.activeElement?.blur();
    getSelection().setBaseAndExtent(...ends);
  }

  const selectAll = (node) => select(node, 0, node, node.childNodes.length);

  const OURS = 'unit-text, sup, sub, math, br, [aria-hidden], [data-speech], [data-units]';

  for (const [source, attributes, text] of [
    ['1e5 Pa', '', '1 × 10⁵ Pa'],
    ['1e5 Pa', 'alternative="mathematics"', '1 × 10⁵ Pa'],
    ['5 V Hz^(-1/2)', '', '5 V⋅Hz^(−1/2)'],
    ['85 dB(A)', '', '85 dB(A)'],
    ['5 J/K/mol', 'per="fraction"', '5 J/(K⋅mol)'],
    ['1.2 +0.3 -0.1 m', '', '1.2 +0.3/−0.1 m'],
    ['12,345.6 m s-1', 'method="4"', '12345.6 m⋅s⁻¹'],
    ['2 1/4 cups', '', '2 1/4 cups'],
  ]) {
    it(`is bare text for ${source} ${attributes}`, async () => {
      const page = await render(`<p>It is <unit-text ${attributes}>${source}</unit-text> <i>now</i>.</p>`);
      selectAll(page.firstChild);
      const copied = await copiedMarkup();
      expect(plain(copied.textContent)).to.equal(`It is ${text} now.`);
      expect(copied.querySelector(OURS)?.outerHTML).to.be.undefined;
    });
  }

  describe('of a selection that ends inside quantities', () => {
    let first, last;

    beforeEach(async function () {
      const page = await render('<p><unit-text>1e5 Pa</unit-text> to <unit-text>2e6 Pa</unit-text></p>');
      const [one, other] = quantitiesIn(page).map(({ shadowRoot }) => shadowRoot);
      first = one.querySelector('[part=number]').firstChild;
      last = other.querySelector('[part=unit]').firstChild;
      // A browser may keep a selection from leaving the shadow root in which it starts.
      select(first, 0, last, 2);
      if (getSelection().getComposedRanges?.({ shadowRoots: [one] })[0].startContainer !== first) this.skip();
    });

    it('is bare text where it holds all of them', async () => {
      const copied = await copiedMarkup();
      expect(plain(copied.textContent)).to.equal('1 × 10⁵ Pa to 2 × 10⁶ Pa');
      expect(copied.querySelector(OURS)?.outerHTML).to.be.undefined;
    });

    it('is bare text where it holds just one', async () => {
      select(first, 0, first.getRootNode().querySelector('[part=unit]').firstChild, 2);
      expect(plain((await copiedMarkup()).textContent)).to.equal('1 × 10⁵ Pa');
    });

    it('holds only what is selected, with a caret and no raised digit', async () => {
      select(first, 0, last, 1);
      const copied = await copiedMarkup();
      expect(plain(copied.textContent)).to.equal('1 × 10⁵ Pa to 2 × 10^6 P');
      expect(copied.querySelector('sup')?.outerHTML).to.be.undefined;
    });
  });

  it('is bare text for a quantity that was found, which stays marked', async () => {
    const page = await render('<units-find><p>It is 12 km or 5 m2 of <i>it</i>.</p></units-find>');
    await waitUntil(() => quantitiesIn(page).length === 2);
    await settled();
    const before = page.innerHTML;
    selectAll(page.querySelector('p'));
    const copied = await copiedMarkup();
    expect(plain(copied.textContent)).to.equal('It is 12 km or 5 m² of it.');
    expect(copied.querySelector(OURS)?.outerHTML).to.be.undefined;
    await nextFrame();
    expect(page.innerHTML).to.equal(before);
  });

  it('holds a conversion once', async () => {
    const page = await render('<p>It is <unit-text to="ft">10 m</unit-text> long.</p>');
    expect(plain(await copiedText(page.firstChild))).to.equal('It is 10 m (33 ft) long.');
  });

  it('leaves out a quantity that the page hides', async () => {
    const page = await render('<p>It is <unit-text hidden>5 m</unit-text> long.</p>');
    expect(plain(await copiedText(page.firstChild))).to.equal('It is long.');
    expect(quantitiesIn(page)[0].hidden).to.be.true;
  });

  it('leaves out a quantity that cannot be selected', async () => {
    const page = await render(
      '<p>It is <unit-text style="-webkit-user-select: none">5 m</unit-text> long.</p>',
    );
    expect(plain(await copiedText(page.firstChild))).to.equal('It is long.');
  });

  it('keeps the element where the text is being edited', async () => {
    const page = await render('<p contenteditable>It is <unit-text>5 m</unit-text> long.</p>');
    selectAll(page.firstChild);
    expect((await copiedMarkup()).querySelector('unit-text')).to.exist;
  });

  it('leaves the page and its selection as they were', async () => {
    const page = await render('<p><unit-text>1e5 Pa</unit-text> or <unit-text>2 m</unit-text></p>');
    const before = page.innerHTML;
    await copy(page.firstChild);
    await nextFrame();
    expect(page.innerHTML).to.equal(before);
    expect(plain((await copiedMarkup()).textContent)).to.equal('1 × 10⁵ Pa or 2 m');
  });
});
