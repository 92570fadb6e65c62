import type MarkdownIt from 'markdown-it';
import { expandUnits, type Diagnostic, type Settings } from '../../engine/index.js';
import { withoutBackticks } from '../../page/content/code-span.js';
import { mayQuoteMarkup } from './code-spans.js';
import { commandAt, isTeXSpace, outsideCommands } from './tex.js';

type Markdown = InstanceType<typeof MarkdownIt>;

const RULE = 'unit_text';

const ATTRIBUTES = String.raw`(?:\s+[a-z_:@][\w.:-]*(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'=<>\x60]+))?)*\s*`;
const CONTENT = String.raw`(?:(?!</?(?:unit|digit)-text[\s/>])[^])*`;
const UNESCAPED = String.raw`(?<!(?<!\\)(?:\\\\)*\\)`;
const QUANTITY = new RegExp(
  String.raw`(<(unit-text|digit-text)${ATTRIBUTES}>)(${CONTENT})${UNESCAPED}(</\2\s*>)`,
  'iy',
);
const TAG = new RegExp(
  String.raw`${UNESCAPED}(<[a-z][\w-]*${ATTRIBUTES}/?>|</[a-z][\w-]*\s*>|<!--[^]*?-->)`,
  'i',
);
const ESCAPED_BREAK = new RegExp(String.raw`${UNESCAPED}\\\n`, 'g');

/** A tag as it was written, or the text between tags with its escapes and character references resolved. */
interface Piece {
  isTag: boolean;
  value: string;
}

function piecesOf(content: string, md: Markdown): Piece[] {
  const code = withoutBackticks(content);
  if (code !== content) return [{ isTag: false, value: code }];
  const keepingSpaces = (text: string): string =>
    text.replace(/\\[^]/g, (escape) => (isTeXSpace(escape, content) ? `\\${escape}` : escape));
  const resolve = (text: string): string =>
    outsideCommands(text, (rest) => md.utils.unescapeAll(keepingSpaces(rest)));
  // Splitting at a group leaves the tags at the odd places.
  return content
    .replace(ESCAPED_BREAK, '\n')
    .split(TAG)
    .map((value, index) =>
      index % 2 === 1 ? { isTag: true, value } : { isTag: false, value: resolve(value) },
    );
}

const warn = ({ message }: Diagnostic): void => console.warn('unit-text:', message);

/**
 * Keeps markdown-it, its typographer and its other plugins from changing the content of a quantity or a command of
 * siunitx. It expands the commands in formulas under `settings`, and gives their diagnostics to `report`.
 */
export default function markdownItUnitText(md: Markdown, settings?: Settings, report = warn): void {
  md.inline.ruler.before('escape', `${RULE}_command`, (state, isSilent) => {
    const command = state.src[state.pos] === '\\' ? commandAt(state.src, state.pos) : undefined;
    if (!command || state.pos + command.length > state.posMax) return false;
    state.pos += command.length;
    if (!isSilent) Object.assign(state.push('text_special', '', 0), { content: command, info: RULE });
    return true;
  });

  // The usual plugins for mathematics all name their tokens so.
  md.core.ruler.push(`${RULE}_formulas`, ({ tokens }) => {
    for (const token of tokens.flatMap((block) => [block, ...(block.children ?? [])])) {
      const isFormula =
        token.type.startsWith('math_') || (token.type === 'fence' && token.info.trim() === 'math');
      if (isFormula) token.content = expandUnits(token.content, settings, report);
    }
  });

  md.inline.ruler.before('autolink', RULE, (state, isSilent) => {
    QUANTITY.lastIndex = state.pos;
    const [whole, start = '', , content = '', end = ''] = QUANTITY.exec(state.src) ?? [];
    if (whole === undefined || state.pos + whole.length > state.posMax || mayQuoteMarkup(content))
      return false;
    state.pos += whole.length;
    if (isSilent) return true;
    const pieces = [{ isTag: true, value: start }, ...piecesOf(content, md), { isTag: true, value: end }];
    for (const { isTag, value } of pieces) {
      // No rule looks at special text, which becomes plain text after the last of them.
      const token = state.push(isTag && md.options.html ? 'html_inline' : 'text_special', '', 0);
      Object.assign(token, { content: value, info: RULE });
    }
    return true;
  });

  // Before version 15, special text stays special in an image, and is left out of its alt.
  md.core.ruler.push(RULE, ({ tokens }) => {
    const inImages = tokens
      .flatMap(({ children }) => children ?? [])
      .flatMap(({ children }) => children ?? []);
    for (const token of inImages) {
      if (token.info === RULE && token.type === 'text_special') token.type = 'text';
    }
  });
}
