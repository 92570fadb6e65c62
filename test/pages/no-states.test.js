import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { documentOf, SCRIPT, seenTexts, useChromium } from '../support/visit.js';

const LISTEN = `heard = []; addEventListener('unit-diagnostic', ({ detail }) => heard.push(detail.code));`;

describe('a diagnostic', () => {
  const { visit } = useChromium();

  for (const [where, downgrade] of Object.entries({
    'a state needs two dashes': `CustomStateSet.prototype.add = () => { throw new DOMException('', 'SyntaxError'); };`,
    'internals have no states': 'delete ElementInternals.prototype.states;',
    'there are no internals': 'delete HTMLElement.prototype.attachInternals;',
  })) {
    it(`still fires, and reaches the console, where ${where}`, async () => {
      const head = `<script>${downgrade}${LISTEN}</script>${SCRIPT}`;
      const { page, problems } = await visit(documentOf('<unit-text>1 meter blorp</unit-text>', head));
      await page.waitForFunction(() => window.heard.length > 0);
      assert.deepEqual(await page.evaluate(() => window.heard), ['unknown-word']);
      assert.deepEqual(await seenTexts(page), ['1mblorp']);
      assert.equal(problems.length, 1);
      assert.match(problems[0], /blorp/);
    });
  }
});
