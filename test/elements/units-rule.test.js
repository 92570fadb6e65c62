import { expect } from '@open-wc/testing';
import { expectAllShown, quantitiesIn, render, settled, warnings } from '../support/quantities.js';

const RECIPE = `<units-config subject="cooking" source-lang="en-US" system="metric">
  <p><unit-text>2 cups</unit-text> teff</p><p><unit-text>1 cup</unit-text> sugar</p>
</units-config>`;

describe('<units-rule>', () => {
  it('holds for the whole page, for as long as it is connected, and follows a change', async () => {
    const page = await render(`${RECIPE}<units-rule words="teff" via="200 g/cup"></units-rule>`);
    const rule = page.querySelector('units-rule');
    await expectAllShown(page, ['2 cups (400 g)', '1 cup (200 g)']);
    Object.assign(rule, { words: 'teff, sugar', via: '190 g/cup' });
    await expectAllShown(page, ['2 cups (380 g)', '1 cup (190 g)']);
    rule.remove();
    await expectAllShown(page, ['2 cups (473 mL)', '1 cup (200 g)']);
  });

  it('leads valueIn through its via', async () => {
    const page = await render(`${RECIPE}<units-rule words="teff" via="200 g/cup"></units-rule>`);
    expect(quantitiesIn(page)[0].valueIn('g')).to.equal(400);
  });

  it('takes away the marks that it skips, and gives them back', async () => {
    const page = await render(
      '<units-find><p>We ate 2 kg at the fair.</p></units-find><units-rule words="fair" system="none"></units-rule>',
    );
    const rule = page.querySelector('units-rule');
    const countMarks = async () => {
      await settled();
      await settled();
      return quantitiesIn(page).length;
    };
    expect(await countMarks()).to.equal(1);
    rule.skip = true;
    expect(await countMarks()).to.equal(0);
    rule.skip = false;
    expect(await countMarks()).to.equal(1);
  });

  it('reports what is wrong with it, until the page mends that', async () => {
    const page = await render('<units-rule words="teff" to="firkinful"></units-rule>');
    expect(warnings.join()).to.contain('“firkinful” is not valid for to');
    expect(page.firstChild.matches(':state(warning)')).to.equal(true);
    page.insertAdjacentHTML(
      'beforeend',
      '<units-register keywords="firkinful" equals="41 L"></units-register>',
    );
    await settled();
    await settled();
    expect(page.firstChild.matches(':state(warning)')).to.equal(false);
  });
});
