import { transformSync } from 'esbuild';

/** The css`…` literals in a syntax tree, but for those with a substitution: they are not yet CSS. */
function* styleLiterals(node) {
  if (node.type === 'TaggedTemplateExpression' && node.tag.name === 'css' && !node.quasi.expressions.length) {
    yield node.quasi;
  }
  for (const child of Object.values(node)) {
    if (child && typeof child === 'object') yield* styleLiterals(child);
  }
}

/** A Rollup plugin that minifies Lit's styles, which Terser must leave as they are. */
export const minifyStyles = () => ({
  name: 'minify-styles',
  transform(code, id) {
    if (id.includes('node_modules') || !/\bcss ?`/.test(code)) return null;
    for (const { start, end, quasis } of [...styleLiterals(this.parse(code))].reverse()) {
      const css = transformSync(quasis[0].value.cooked, { loader: 'css', minify: true }).code.trim();
      // The line ends move outside the literal, so that the source map still holds.
      const lineEnds = code.slice(start, end).replace(/[^\n]/g, '');
      code = `${code.slice(0, start)}\`${css.replace(/[\\`$]/g, '\\$&')}\`${lineEnds}${code.slice(end)}`;
    }
    return { code, map: null };
  },
});
