import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { toText, typesetUnit } from 'unit-text/engine';

const long = (settings) => toText(typesetUnit('2 h', { form: 'long', ...settings })).replace(/\s/g, ' ');

describe('a call with the settings of an earlier one', () => {
  it('uses a pack that was loaded in between', async () => {
    assert.notEqual(long({ lang: 'de' }), '2 Stunden');
    await import('unit-text/locales/de');
    assert.equal(long({ lang: 'de' }), '2 Stunden');
  });

  it('uses labels that were changed in between', () => {
    const labels = { 'hour-other': 'bells' };
    assert.equal(long({ labels }), '2 bells');
    labels['hour-other'] = 'turns';
    assert.equal(long({ labels }), '2 turns');
  });
});
