// Terser must leave the text of a tagged template as it is, so it could not shorten these.
import { transformSync } from 'esbuild';

const escape = (text) => text.replace(/[\\`]|\$(?=\{)/g, '\\$&');

function* taggedTemplates(node) {
  if (node.type === 'TaggedTemplateExpression') yield node;
  for (const child of Object.values(node)) {
    if (child && typeof child === 'object') yield* taggedTemplates(child);
  }
}

/** The edits, as `{ start, end, text }`, for one tagged template. */
function editsOf({ tag, quasi }, code) {
  const tagName = code.slice(tag.start, tag.end);
  if (tagName === 'String.raw') {
    const parts = quasi.quasis.map(({ start, end, value }) => ({ start, end, text: escape(value.raw) }));
    return [{ start: tag.start, end: quasi.start, text: '' }, ...parts];
  }
  // With a substitution the text is not yet CSS.
  if (tagName !== 'css' || quasi.expressions.length) return [];
  const css = transformSync(quasi.quasis[0].value.cooked, { loader: 'css', minify: true })
    .code.trim()
    .replace(/(?<=[:,]) /g, '');
  // The line ends move outside the literal, so that the source map keeps its lines.
  const lineEnds = code.slice(quasi.start, quasi.end).replace(/[^\n]/g, '');
  // Lit takes a native sheet too, and then needs none of the code that wraps one.
  const sheet = `(sheet => (sheet.replaceSync(\`${escape(css)}\`), sheet))(new CSSStyleSheet())`;
  return [{ start: tag.start, end: quasi.end, text: sheet + lineEnds }];
}

/** A Rollup plugin that minifies Lit's styles, and turns String.raw into plain template literals. */
export const taggedTemplatesPlugin = () => ({
  name: 'tagged-templates',
  transform(code, id) {
    if (id.includes('node_modules')) return null;
    const edits = [...taggedTemplates(this.parse(code))].flatMap((template) => editsOf(template, code));
    for (const { start, end, text } of edits.sort((a, b) => b.start - a.start)) {
      code = code.slice(0, start) + text + code.slice(end);
    }
    return { code, map: null };
  },
});
