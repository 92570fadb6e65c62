import { expect } from '@open-wc/testing';
import { expectShown, render } from '../support/quantities.js';

const WRONG = { 'an object': {}, 'a bare object': Object.create(null), 'a symbol': Symbol('x') };

describe('a property of the wrong type', () => {
  for (const [kind, value] of Object.entries(WRONG)) {
    for (const [selector, property] of [
      ['unit-text', 'value'],
      ['unit-text', 'places'],
      ['unit-text', 'preset'],
      ['units-config', 'language'],
      ['units-register', 'keywords'],
      ['units-register', 'category'],
      ['units-register', 'equals'],
    ]) {
      it(`is reported and ignored: ${kind} as ${property} of <${selector}>`, async () => {
        const page = await render(
          '<units-register></units-register><units-config><unit-text>1 meter</unit-text></units-config>',
        );
        const messages = [];
        page.addEventListener('unit-diagnostic', ({ detail }) => messages.push(detail.message));
        page.querySelector(selector)[property] = value;
        await expectShown(page.querySelector('unit-text'), '1 m');
        expect(messages).to.have.length(1);
        expect(messages[0]).to.contain(`“${property}” cannot be`);
      });
    }
  }
});
