import { serve } from './server.mjs';

const DEFAULT_PORT = 8000;
const home = '/demo/';
const { PORT } = process.env;

try {
  const { url } = PORT
    ? await serve({ home, port: Number(PORT) })
    : await serve({ home, port: DEFAULT_PORT }).catch(() => serve({ home }));
  console.log(`The demo is at ${url}${home} (Ctrl+C stops it).`);
} catch (error) {
  console.error(`Cannot serve on PORT=${PORT}: ${error.message}`);
  process.exitCode = 1;
}
