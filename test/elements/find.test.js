import { expect } from '@open-wc/testing';
import { toHTML, typesetUnit } from '../../dist/esm/engine/index.js';
import { canFindInShadowRoots, countMatches } from '../support/finds.js';
import { render } from '../support/quantities.js';

async function isFound(markup, query) {
  await render(`<p>It is ${markup} long.</p>`);
  return countMatches(query) > 0;
}

describe('find in page', () => {
  before(function () {
    if (!canFindInShadowRoots()) this.skip();
  });

  const SPEED = '<unit-text>12.5 kilometer per hour</unit-text>';

  for (const [what, markup, query] of [
    ['a number', SPEED, '12.5'],
    ['a unit', SPEED, 'km/h'],
    ['a number and its unit, typed with an ordinary space', SPEED, '12.5 km/h'],
    ['a number with group gaps, typed without', '<digit-text method="4">12,345.6</digit-text>', '12345.6'],
    ['a number between blanks', '<unit-text>__1.5= kg</unit-text>', '1.5 kg'],
    ['a fraction, typed with a solidus', '<unit-text>2 1/4 cups</unit-text>', '2 1/4 cups'],
    ['a pre-rendered fraction', toHTML(typesetUnit('2 1/4 cups')), '2 1/4 cups'],
    ['mathematics', '<unit-text alternative="mathematics">12.5 km/h</unit-text>', '12.5 km/h'],
  ]) {
    it(`matches ${what}`, async () => {
      expect(await isFound(markup, query)).to.be.true;
    });
  }

  for (const [what, markup, query] of [
    ['the source', SPEED, 'kilometer'],
    ['the speech', '<unit-text>5 kg</unit-text>', 'kilograms'],
    ['blanks', '<unit-text>__1.5 kg</unit-text>', '001'],
  ]) {
    it(`does not match ${what}`, async () => {
      expect(await isFound(markup, query)).to.be.false;
    });
  }
});
