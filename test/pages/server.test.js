import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { serve } from '../support/browser.js';

describe('the static server', () => {
  let server;
  const get = (path) => fetch(server.url + path, { redirect: 'manual' });

  before(async () => {
    server = await serve({
      files: { '/page.html': '<p>10 m</p>' },
      headers: { 'Content-Security-Policy': "default-src 'self'" },
    });
  });
  after(() => server.close());

  it('serves a file of the checkout with its type', async () => {
    const response = await get('/dist/unit-text.js');
    assert.equal(response.headers.get('content-type'), 'text/javascript; charset=utf-8');
    assert.match(await response.text(), /^\/\*! MIT/);
  });

  it('serves the pages and the headers that it is given', async () => {
    const response = await get('/page.html');
    assert.equal(response.headers.get('content-security-policy'), "default-src 'self'");
    assert.equal(await response.text(), '<p>10 m</p>');
  });

  it('adds the slash to a folder', async () => {
    assert.equal((await get('/dist')).headers.get('location'), '/dist/');
  });

  it('finds nothing that is missing, hidden, malformed or in a parent folder', async () => {
    for (const path of ['/missing.html', '/.gitignore', '/%E0%A4', '/dist/..%2fpackage.json']) {
      assert.equal((await get(path)).status, 404, path);
    }
  });
});
