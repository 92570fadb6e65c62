import { transformSync } from 'esbuild';
import { findInternalNames } from './internal-names.mjs';

/**
 * One form for all declarations compresses better, and lets the minifier join them. Each keeps its line, so the
 * source map holds. Rollup puts a module after those that it imports, so nothing relies on hoisting.
 */
export const declarationsAsLet = () => ({
  name: 'declarations-as-let',
  renderChunk: (code) => ({
    code: code
      .replace(/\bconst(?= [\w$]| ?[[{])/g, 'let  ')
      .replace(/^(\s*)function ([\w$]+)(\(.*\)) \{$/gm, '$1let      $2=$3=>{')
      .replace(/^(\s*)class (\w+)/gm, '$1let $2=class'),
    map: null,
  }),
});

/** esbuild gives the shortest names to the most used properties, which Terser does not. `_$A` and `_$E` are private to Lit. */
export const shortenProperties = () => ({
  name: 'shorten-properties',
  renderChunk: (code) =>
    transformSync(code, {
      minify: true,
      charset: 'utf8',
      sourcemap: true,
      mangleProps: new RegExp(`^(?:_\\$[AE].|${findInternalNames().join('|')})$`),
    }),
});

/** Terser's nth variable name. Any order of the letters works; this one is the smallest that a search found. */
export function nameVariable(index) {
  // Terser gets this function as text, so it can use nothing from outside.
  const letters = 'etrodaispnmfublchgV$yIxjWCEKJHzFTXLMYDSPGBUAkNvR_ZqQOw';
  const common = 11;
  const beyond = index - letters.length;
  return beyond < 0 ? letters[index] : letters[beyond % common] + nameVariable(Math.floor(beyond / common));
}
