import { join } from 'node:path';
import { root as checkout } from './project.mjs';
import { serve } from './server.mjs';

const DEFAULT_PORT = 8000;
const root = join(checkout, 'dist/site');
const { PORT } = process.env;

try {
  const { url } = PORT
    ? await serve({ root, port: Number(PORT) })
    : await serve({ root, port: DEFAULT_PORT }).catch(() => serve({ root }));
  console.log(`The demo and the manual are at ${url}/ (Ctrl+C stops it).`);
} catch (error) {
  console.error(`Cannot serve on PORT=${PORT}: ${error.message}`);
  process.exitCode = 1;
}
