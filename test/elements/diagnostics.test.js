import { expect, nextFrame } from '@open-wc/testing';
import { attachShadow, expectShown, quantities, render, settled, warnings } from '../support/quantities.js';

async function eventsOf(change) {
  const events = [];
  const listener = (event) =>
    events.push({ detail: event.detail, source: event.composedPath()[0].localName });
  document.addEventListener('unit-diagnostic', listener);
  await change();
  await settled();
  await nextFrame();
  document.removeEventListener('unit-diagnostic', listener);
  return events;
}

describe('a diagnostic', () => {
  it('has a code, a message with the cure, and its place in the source', async () => {
    const [element] = await quantities('<unit-text>10 Kg</unit-text>');
    const [diagnostic] = element.diagnostics;
    expect(diagnostic).to.have.all.keys('code', 'message', 'cause', 'cures', 'start', 'end');
    expect(diagnostic).to.include({ start: 3, end: 5 });
    expect(diagnostic.message).to.contain('Kg').and.to.contain('kg');
  });

  it('leaves the unknown word in place, and the rest typeset', async () => {
    const [element] = await quantities('<unit-text>10 square meter blorp</unit-text>');
    await expectShown(element, '10 m² blorp');
  });

  it('names the choices for a wrong setting, own or inherited', async () => {
    const elements = await quantities(
      `<unit-text space="huge">1 m</unit-text>
      <units-config space="huge"><unit-text>1 m</unit-text></units-config>`,
    );
    for (const element of elements) {
      await expectShown(element, '1 m');
      expect(element.diagnostics[0].message).to.match(/huge.*normal.*small.*medium.*big.*none/);
    }
  });

  it('is given for a unit in <digit-text>, and for a colour that is none', async () => {
    const elements = await quantities(
      '<digit-text>1 meter</digit-text><unit-text color="rde">1 m</unit-text>',
    );
    expect(elements.map(({ diagnostics }) => diagnostics.length)).to.deep.equal([1, 1]);
    await expectShown(elements[0], '1 meter');
  });

  it('is given for overlong input, which stands as typed', async () => {
    const source = '1 meter '.repeat(130).trim();
    const [element] = await quantities(`<unit-text>${source}</unit-text>`);
    await expectShown(element, source);
    expect(element.diagnostics.map(({ code }) => code)).to.deep.equal(['limit']);
  });

  it('sets :state(warning) for as long as it holds', async () => {
    const [element] = await quantities('<unit-text></unit-text>');
    const states = [];
    for (const value of ['', '1 blorp', '1 m', '1 blorp']) {
      element.value = value;
      await element.updateComplete;
      states.push(element.matches(':state(warning)'));
    }
    expect(states).to.deep.equal([false, true, false, true]);
  });
});

describe('unit-diagnostic', () => {
  it('fires once for each diagnostic, out of shadow roots too', async () => {
    const page = await render('<div></div>');
    const events = await eventsOf(() => attachShadow(page, 'div', '<unit-text per="x">1 blorp</unit-text>'));
    const element = page.firstChild.shadowRoot.firstChild;
    expect(element.diagnostics).to.have.length(2);
    expect(events.map(({ detail }) => detail)).to.deep.equal(element.diagnostics);
    expect(events.map(({ source }) => source)).to.deep.equal(['unit-text', 'unit-text']);
  });

  it('does not fire again for a redraw or a move', async () => {
    const page = await render('<unit-text>1 blorp</unit-text><p></p>');
    const [element, paragraph] = page.children;
    expect(await eventsOf(() => (element.places = 2))).to.have.length(0);
    expect(await eventsOf(() => paragraph.append(element))).to.have.length(0);
  });

  it('fires again for a mistake that comes back', async () => {
    const [element] = await quantities('<unit-text>1 blorp</unit-text>');
    expect(await eventsOf(() => (element.value = '1 m'))).to.have.length(0);
    expect(await eventsOf(() => (element.value = '1 blorp'))).to.have.length(1);
  });

  it('does not fire for a word that the same markup registers later', async () => {
    const markup = '<unit-text>1 didot</unit-text><units-register keywords="didot"></units-register>';
    expect(await eventsOf(() => render(markup))).to.have.length(0);
  });
});

describe('the console', () => {
  it('gets each distinct message once', async () => {
    await render('<unit-text>1 zorkmid</unit-text>'.repeat(3));
    expect(warnings.filter((message) => message.includes('zorkmid'))).to.have.length(1);
  });

  // This uses up the page's allowance, so it comes last.
  it('gets no more after a cap, while the events go on', async () => {
    const flood = (from) =>
      render(Array.from({ length: 200 }, (_, n) => `<unit-text per="x${from + n}">1 m</unit-text>`).join(''));
    await flood(0);
    const count = warnings.length;
    expect(count).to.be.within(10, 200);
    expect(await eventsOf(() => flood(200))).to.have.length(200);
    expect(warnings).to.have.length(count);
  });
});
