import type { Html, Literal, Parent } from 'mdast';
import type { Extension } from 'mdast-util-from-markdown';
import type { Processor } from 'unified';
import { syntax } from './micromark.js';
import { quantityAt } from './quantity.js';

/** Text inside a quantity. Plugins that change `text` pass it by, and remark-rehype makes text of it. */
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

const fromMarkdown: Extension = {
  enter: {
    unitText() {
      // This catches the line endings inside, which would otherwise be added twice.
      this.buffer();
    },
  },
  exit: {
    unitText(token) {
      this.resume();
      const pieces = quantityAt(this.sliceSerialize(token), 0)?.pieces ?? [];
      const nodes = pieces.map(({ isTag, value }): Html | UnitTextSource => ({
        type: isTag ? 'html' : 'unitTextSource',
        value,
        position: { start: { ...token.start }, end: { ...token.end } },
      }));
      (this.stack.at(-1) as Parent).children.push(...nodes);
    },
  },
};

const toMarkdown = {
  handlers: {
    unitTextSource: ({ value }: UnitTextSource) =>
      value.replace(/&(?=[#\w])/g, '&amp;').replace(/<(?=[a-z/!])/gi, '&lt;'),
  },
};

/** Keeps remark and its other plugins from changing the content of a quantity. */
export default function remarkUnitText(this: Processor): undefined {
  const data = this.data() as Record<string, unknown[] | undefined>;
  (data.micromarkExtensions ??= []).push(syntax);
  (data.fromMarkdownExtensions ??= []).push(fromMarkdown);
  (data.toMarkdownExtensions ??= []).push(toMarkdown);
}
