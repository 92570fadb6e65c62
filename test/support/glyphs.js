// What a reader sees, found without knowing how a quantity's nodes are arranged.

const isVisible = (style) => style.visibility === 'visible' && style.opacity !== '0';
const hasSize = (style) => parseFloat(style.fontSize) > 1;

function glyph(text, { left, right, top, bottom }, style) {
  const { color, fontFamily, fontStyle, fontWeight } = style;
  const size = parseFloat(style.fontSize);
  // A real superscript counts as a raised digit.
  const isSuperscript = /^[²³]$/.test(text);
  if (isSuperscript) text = text.normalize('NFKC');
  return { text, isSuperscript, left, right, top, bottom, size, color, fontFamily, fontStyle, fontWeight };
}

/** Generated content has no ranges, so all of it counts as one glyph as wide as its element. */
function* generated(element, pseudo) {
  const style = getComputedStyle(element, pseudo);
  const [, literal, attribute] = /^(?:"(.*?)"|attr\((.*?)\))/.exec(style.content) ?? [];
  const text = (attribute ? element.getAttribute(attribute) : literal)?.trim();
  if (text && isVisible(style) && hasSize(style)) yield glyph(text, element.getBoundingClientRect(), style);
}

function* characters(node) {
  const style = getComputedStyle(node.assignedSlot ?? node.parentElement ?? node.parentNode.host);
  if (!isVisible(style)) return;
  const range = new Range();
  for (const { 0: text, index } of node.data.matchAll(/[^\s\p{Cf}]/gu)) {
    range.setStart(node, index);
    range.setEnd(node, index + text.length);
    const box = [...range.getClientRects()].findLast(({ width }) => width);
    // A browser may draw text whose font has no size.
    if (box && (hasSize(style) || box.width > 1)) yield glyph(text, box, style);
  }
}

function* walk(node) {
  if (node.nodeType === Node.TEXT_NODE) yield* characters(node);
  if (node.nodeType !== Node.ELEMENT_NODE) return;
  yield* generated(node, '::before');
  for (const child of node.assignedNodes?.() ?? (node.shadowRoot ?? node).childNodes) yield* walk(child);
  yield* generated(node, '::after');
}

/** The visible glyphs in a node, in source order, each with its box and style. Spaces are not glyphs. */
export const glyphsOf = (node) => [...walk(node)];

/** The first visible glyph that spells `text`. */
export function glyphOf(node, text) {
  const found = glyphsOf(node).find((glyph) => glyph.text === text);
  if (!found) throw new Error(`"${text}" is not among the glyphs of "${seenText(node)}".`);
  return found;
}

const join = (glyphs) => glyphs.map(({ text }) => text).join('');

export const seenText = (node) => join(glyphsOf(node));

/** The glyphs of one line as they stand on the screen. */
export const leftToRight = (node) => join(glyphsOf(node).sort((a, b) => a.left - b.left));

/** The glyphs of each line. It takes raised and lowered ones to be on the line that they overlap. */
export function linesOf(node) {
  const lines = [];
  for (const glyph of glyphsOf(node)) {
    const line = lines.at(-1);
    if (line && (glyph.top + glyph.bottom) / 2 < line[0].bottom) line.push(glyph);
    else lines.push([glyph]);
  }
  return lines.map(join);
}

/** How far apart the furthest two positions are. */
export const spreadOf = (positions) => Math.max(...positions) - Math.min(...positions);

/** How far above the baseline of `base` the ink of a glyph ends and starts, in em of `base`. */
export function inkOf({ text, size, fontFamily, bottom, isSuperscript }, base) {
  const context = document.createElement('canvas').getContext('2d');
  const measure = (character, pixels) => {
    context.font = `${pixels}px ${fontFamily}`;
    return context.measureText(character);
  };
  const own = measure(isSuperscript ? '²' : text, size);
  const baseline = base.bottom - measure(base.text, base.size).fontBoundingBoxDescent;
  const raise = baseline - (bottom - own.fontBoundingBoxDescent);
  return {
    top: (raise + own.actualBoundingBoxAscent) / base.size,
    bottom: (raise - own.actualBoundingBoxDescent) / base.size,
    height: (own.actualBoundingBoxAscent + own.actualBoundingBoxDescent) / base.size,
  };
}

/** Whether a font is installed: if so, it makes no difference which other stands behind it. */
export function hasFont(family) {
  const context = document.createElement('canvas').getContext('2d');
  const [one, other] = ['monospace', 'serif'].map((fallback) => {
    context.font = `100px '${family}', ${fallback}`;
    return context.measureText('iiii').width;
  });
  return one === other;
}
