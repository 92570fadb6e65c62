import { once } from 'node:events';
import { readFile, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { root as checkout } from './project.mjs';

const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.ttf': 'font/ttf',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
  '.zip': 'application/zip',
};

const typeOf = (path) => TYPES[extname(path) || '.html'] ?? 'text/plain; charset=utf-8';
const found = (path, body) => ({ status: 200, headers: { 'content-type': typeOf(path) }, body });
const redirect = (location) => ({ status: 302, headers: { location } });
const NOT_FOUND = { status: 404, headers: { 'content-type': 'text/plain' }, body: 'Not found' };

async function answer(target, { root, files }) {
  const { pathname } = new URL(target, 'http://localhost');
  const path = decodeURIComponent(pathname);
  if (Object.hasOwn(files, path)) return found(path, files[path]);
  // This keeps out both `..` and hidden files such as .git.
  if (/[\\/]\./.test(path)) return NOT_FOUND;

  const file = join(root, path.endsWith('/') ? `${path}index.html` : path);
  return (await stat(file)).isDirectory() ? redirect(`${pathname}/`) : found(file, await readFile(file));
}

/**
 * Serves a folder on loopback.
 *
 * @param {object} [options]
 * @param {string} [options.root] The folder; the checkout by default.
 * @param {number} [options.port] A free one by default.
 * @param {Record<string, string>} [options.headers] Sent with every response.
 * @param {Record<string, string | Buffer>} [options.files] Contents by path, such as `/page.html`, served before the folder's.
 * @returns {Promise<{ url: string, close(): Promise<void> }>} `url` has no final slash.
 */
export async function serve({ root = checkout, port = 0, headers = {}, files = {} } = {}) {
  const server = createServer(async (request, response) => {
    const reply = await answer(request.url, { root, files }).catch(() => NOT_FOUND);
    for (const [name, value] of Object.entries({
      'cache-control': 'no-cache',
      ...reply.headers,
      ...headers,
    })) {
      response.setHeader(name, value);
    }
    response.writeHead(reply.status).end(reply.body);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}
