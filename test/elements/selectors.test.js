import { expect } from '@open-wc/testing';
import { markupOf } from '../support/marks.js';
import { attachShadow, expectAllShown, render, settled, warnings } from '../support/quantities.js';

describe('the selectors of <units-find>', () => {
  it('mark what matches, and nothing else', async () => {
    const page = await render(
      '<units-find for=".post"></units-find><div><p class="post">1 kg</p><p>2 kg <b class="post">3 kg</b></p></div>',
    );
    expect(await markupOf(page.lastChild)).to.equal(
      '<p class="post">⟦1 kg⟧</p><p>2 kg <b class="post">⟦3 kg⟧</b></p>',
    );
  });

  it('hand down the settings of the finder and of the configs around it', () =>
    expectAllShown(
      `<units-config system="us"><units-find for=".post, .post p" places="0"></units-find></units-config>
      <div class="post">14 kilometres, <unit-text>2 kg</unit-text>
        <units-config system="none"><p>3 kg</p></units-config></div><unit-text>4 kilogram</unit-text>`,
      ['14 kilometres (9 mi)', '2 kg (4 lb)', '3 kg', '4 kg'],
    ));

  it('leave a match its own language', async () => {
    await import('/dist/locales/de.js');
    await expectAllShown(
      '<units-find for=".post" source-lang="de" system="us"></units-find><div lang="de"><p class="post">2 kg</p></div>',
      ['2 kg (4,4 lb)'],
    );
  });

  it('let the nearest match win', () =>
    expectAllShown(
      `<units-find for=".card" to="oz"></units-find><units-find for=".post" to="lb"></units-find>
      <div class="post">1 kg<p class="card">1 kg</p></div>`,
      ['1 kg (2.2 lb)', '1 kg (35 oz)'],
    ));

  for (const [name, pageOf] of Object.entries({
    around: (content) => `<units-find except=".own" system="us">${content}</units-find>`,
    'for it': (content) =>
      `<units-find for="main" except=".own" system="us"></units-find><main>${content}</main>`,
  })) {
    it(`put what is excepted outside a finder that is ${name}`, () =>
      expectAllShown(
        pageOf(`<p>1 kg, <i class="own">2 kg</i>, <unit-text class="own">3 kilogram</unit-text></p>
          <div class="own"><main>4 kg, <unit-text>5 kg</unit-text></main><units-find>6 kg</units-find></div>`),
        ['1 kg (2.2 lb)', '3 kg', '5 kg', '6 kg'],
      ));
  }

  it('follow what comes to match, and what ceases to', async () => {
    const page = await render('<units-find for=".post" except="[data-raw]" system="us"></units-find>');
    page.insertAdjacentHTML('beforeend', '<p class="post">1 kg, <unit-text>2 kg</unit-text></p>');
    const [finder, post] = page.children;
    const inside = ['1 kg (2.2 lb)', '2 kg (4.4 lb)'];
    for (const [change, texts] of [
      [() => {}, inside],
      [() => (post.className = 'draft'), ['2 kg']],
      [() => (finder.for = '.draft'), inside],
      [() => (post.dataset.raw = ''), ['2 kg']],
      [() => finder.removeAttribute('except'), inside],
      [() => (finder.system = 'metric'), ['1 kg', '2 kg']],
      [() => finder.remove(), ['2 kg']],
    ]) {
      change();
      await finder.updateComplete;
      await expectAllShown(page, texts);
    }
  });

  it('reach no further than their own tree', async () => {
    const page = await render('<units-find for="p"></units-find><div></div><p>1 kg</p><i>2 kg</i>');
    const root = await attachShadow(page, 'div', '<units-find for="i"></units-find><p>3 kg</p><i>4 kg</i>');
    expect(await markupOf(root)).to.contain('<p>3 kg</p><i>⟦4 kg⟧</i>');
    expect(await markupOf(page)).to.contain('<p>⟦1 kg⟧</p><i>2 kg</i>');
  });

  it('are reported if invalid, and then nothing is marked', async () => {
    const page = await render(
      '<units-find for="p["></units-find><units-find except="##"><p>1 kg</p></units-find>',
    );
    await expectAllShown(page, []);
    expect(warnings.join()).to.contain('“p[” is not a valid selector').and.to.contain('“##” is not a valid');
  });

  it('are reported for as long as they have matched nothing', async () => {
    const page = await render('<units-find for=".psot"></units-find>');
    expect(warnings.join()).to.contain('The selector “.psot” matches nothing');
    expect(page.firstChild.matches(':state(warning)')).to.equal(true);
    page.insertAdjacentHTML('beforeend', '<p class="psot"></p>');
    await settled();
    expect(page.firstChild.matches(':state(warning)')).to.equal(false);
  });
});
