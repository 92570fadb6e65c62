import { expect, nextFrame } from '@open-wc/testing';
import { plain, render } from '../support/quantities.js';

/** The body of a frame that has no script of its own. */
async function frameIn(page) {
  const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<!doctype html><body>' });
  const loaded = new Promise((resolve) => frame.addEventListener('load', resolve));
  page.append(frame);
  await loaded;
  return frame.contentDocument.body;
}

/** What has been drawn by the next frame, without being asked. */
async function drawn(element) {
  await nextFrame();
  return plain(element.shadowRoot.textContent);
}

const build = (markup) => Object.assign(document.createElement('div'), { innerHTML: markup });

describe('in another document', () => {
  it('a quantity follows its text and its markup, there and after moving back', async () => {
    const page = await render('<unit-text>1 meter</unit-text>');
    const element = page.firstChild;
    const body = await frameIn(page);
    body.append(element);
    element.replaceChildren(body.ownerDocument.createTextNode('2 gram'));
    expect(await drawn(element)).to.equal('2 g');
    element.innerHTML = '<b>3</b> second';
    expect(await drawn(element)).to.equal('3 s');
    page.append(element);
    element.append(' per meter');
    expect(await drawn(element)).to.equal('3 s/m');
  });

  it('a quantity takes the lang of that document, as it changes', async () => {
    const page = await render('<units-labels lang="de" second="Sek"></units-labels>');
    const body = await frameIn(page);
    const element = build('<unit-text>1 s</unit-text>').firstChild;
    body.lang = 'de';
    body.append(element);
    expect(await drawn(element)).to.equal('1 Sek');
    body.lang = 'fr';
    expect(await drawn(element)).to.equal('1 s');
  });

  it('a <units-config> that is first appended there holds, and has no box', async () => {
    const body = await frameIn(await render(''));
    const config = build('<units-config places="1"><unit-text>1 m</unit-text></units-config>').firstChild;
    body.append(config);
    expect(await drawn(config.firstChild)).to.equal('1.0 m');
    expect(getComputedStyle(config).display).to.equal('contents');
    config.places = 2;
    expect(await drawn(config.firstChild)).to.equal('1.00 m');
  });

  it("declarations win over the page's, and do not reach back to it", async () => {
    const page = await render(
      `<units-labels meter="A" second="B"></units-labels><units-labels meter="C"></units-labels>
      <unit-text>1 m/s</unit-text><unit-text>1 m/s</unit-text>`,
    );
    const [, labels, staying, moving] = page.children;
    (await frameIn(page)).append(labels, moving);
    expect([await drawn(staying), await drawn(moving)]).to.deep.equal(['1 A/B', '1 C/B']);
    labels.setAttribute('second', 'D');
    expect([await drawn(staying), await drawn(moving)]).to.deep.equal(['1 A/B', '1 C/D']);
    page.append(labels);
    expect(await drawn(staying)).to.equal('1 C/D');
  });

  it('diagnostics reach that document', async () => {
    const body = await frameIn(await render(''));
    const codes = [];
    body.addEventListener('unit-diagnostic', ({ detail }) => codes.push(detail.code));
    body.append(build('<unit-text>1 blorp</unit-text>'));
    await nextFrame();
    expect(codes).to.deep.equal(['unknown-word']);
  });
});
