// The copy tests prove nothing unless these presses are real in every engine.
import { expect, fixture, oneEvent } from '@open-wc/testing';
import { copiedText, copy, pasteInto, pressShortcut } from '../support/keys.js';

describe('key presses from the runner', () => {
  it('reach the page as trusted events', async () => {
    const paragraph = await fixture('<p>some words</p>');
    const copied = oneEvent(document, 'copy');
    await copy(paragraph);
    expect((await copied).isTrusted).to.equal(true);
  });

  it('paste what was copied last', async () => {
    for (const text of ['first', 'second 10³', 'third']) {
      expect(await copiedText(await fixture(`<span>${text}</span>`))).to.equal(text);
    }
  });

  it('keep markup when they paste into an editable element', async () => {
    const page = await fixture('<div><p>10<sup>3</sup> m</p><div contenteditable></div></div>');
    await copy(page.firstChild);
    await pasteInto(page.lastChild);
    expect(page.lastChild.querySelector('sup').textContent).to.equal('3');
  });

  it('select all of a field', async () => {
    const field = await fixture('<textarea>some words</textarea>');
    field.focus();
    await pressShortcut('a');
    expect([field.selectionStart, field.selectionEnd]).to.deep.equal([0, 10]);
  });
});
