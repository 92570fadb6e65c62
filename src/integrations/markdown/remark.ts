import type { ElementContent } from 'hast';
import type { Literal, Nodes, Parent, Root, RootContent } from 'mdast';
import type { Extension } from 'mdast-util-from-markdown';
import type { Processor } from 'unified';
import type { VFile } from 'vfile';
import { expandUnits, type Settings } from '../../engine/index.js';
import { syntax } from './micromark.js';
import { outsideCommands } from './tex.js';

/** Text inside a quantity, or a command of siunitx. Plugins that change `text` pass it by, and remark-rehype makes text of it. */
export interface UnitTextSource extends Literal {
  type: 'unitTextSource';
}

declare module 'mdast' {
  interface PhrasingContentMap {
    unitTextSource: UnitTextSource;
  }
  interface RootContentMap {
    unitTextSource: UnitTextSource;
  }
}

/** In MDX, a tag inside a quantity is a node with text of its own. */
function protect(node: RootContent): void {
  if (node.type === 'text' || node.type === 'inlineCode') Object.assign(node, { type: 'unitTextSource' });
  if ('children' in node) node.children.forEach(protect);
}

const fromMarkdown: Extension = {
  enter: {
    unitTextCommand(token) {
      this.enter({ type: 'unitTextSource', value: this.sliceSerialize(token) }, token);
    },
    unitTextCharacters(token) {
      this.config.enter.data?.call(this, token);
    },
  },
  exit: {
    unitTextCommand(token) {
      this.exit(token);
    },
    unitTextCharacters(token) {
      this.config.exit.data?.call(this, token);
    },
    unitTextContent({ start }) {
      const { children } = this.stack.at(-1) as Parent;
      const before = children.findLastIndex(({ position }) => (position?.start.offset ?? 0) < start.offset);
      children.slice(before + 1).forEach(protect);
    },
  },
};

/** What would be read as an escape, a code span, an expression, the end of a cell, a reference or a tag. */
const SYNTAX = /\\(?![\p{L}\d ])|[`{|]|&(?=[#\w])|<(?=[a-z/!])/giu;

const toMarkdown = {
  handlers: {
    unitTextSource: ({ value }: UnitTextSource) =>
      outsideCommands(value, (rest) => rest.replace(SYNTAX, '\\$&')),
  },
};

function addExtensions(this: Processor): undefined {
  const data = this.data() as Record<string, unknown[] | undefined>;
  (data.micromarkExtensions ??= []).push(syntax);
  (data.fromMarkdownExtensions ??= []).push(fromMarkdown);
  (data.toMarkdownExtensions ??= []).push(toMarkdown);
}

/** remark-math says in a node's data what it becomes in HTML. Only that is changed, so Markdown is written back as it was. */
function expandFormulas(node: Nodes, settings: Settings | undefined, file: VFile): void {
  if ('children' in node) return node.children.forEach((child) => expandFormulas(child, settings, file));
  const isFenced = node.type === 'code' && node.lang === 'math';
  if (!isFenced && !['math', 'inlineMath'].includes(node.type)) return;
  const expand = (child: ElementContent): void => {
    if (child.type === 'element') child.children.forEach(expand);
    if (child.type !== 'text') return;
    child.value = expandUnits(child.value, settings, ({ message, code }) => {
      file.message(message, { place: node.position, ruleId: code, source: 'unit-text' });
    });
  };
  const data: { hChildren?: ElementContent[] } = (node.data ??= {});
  if (isFenced) data.hChildren ??= [{ type: 'text', value: `${node.value}\n` }];
  data.hChildren?.forEach(expand);
}

/**
 * Keeps remark and its other plugins from changing the content of a quantity or a command of siunitx, in Markdown and
 * in MDX. It expands the commands in formulas under `settings`.
 */
export default function remarkUnitText(
  this: Processor,
  settings?: Readonly<Settings> | null,
): (root: Root, file: VFile) => undefined {
  // This puts them after those of every other plugin, and micromark tries the last extension first.
  this.use(addExtensions);
  return (root, file) => void expandFormulas(root, settings ?? undefined, file);
}
