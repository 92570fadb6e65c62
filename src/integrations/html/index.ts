import type { DiagnosticCode } from '../../engine/index.js';
import { createPrerenderer } from '../../page/prerender.js';
import { editsFor } from './edits.js';
import { decode } from './encoding.js';
import { locationOf, parsePage } from './parse.js';

/** A diagnostic, at the start tag of its element. */
export interface Finding {
  line: number;
  column: number;
  code: DiagnosticCode;
  message: string;
}

export interface Examined {
  quantities: number;
  findings: Finding[];
  /** The names of its scripts that could be language packs: `de` for `locales/de.js`. */
  packs: string[];
  /** The pre-rendered file. */
  render: () => Buffer;
}

const OUR_START_TAG = /<(units?|digit)-/i;
const PACK_SCRIPT = /<script\s[^<>]*\blocales\/([\w-]+)\.js/gi;

const prerender = createPrerenderer();

function examineOnce(bytes: Buffer): Examined {
  const { text, write } = decode(bytes);
  if (!OUR_START_TAG.test(text)) return { quantities: 0, findings: [], packs: [], render: () => bytes };

  const { tree, root } = parsePage(text);
  const outcomes = prerender(tree, root);
  const findings = outcomes.flatMap(({ element, diagnostics }) => {
    const { startLine: line = 1, startCol: column = 1 } = locationOf(element) ?? {};
    return diagnostics.map(({ code, message }) => ({ line, column, code, message }));
  });
  const render = (): Buffer => {
    const edits = outcomes.flatMap(({ element, rendering }) =>
      rendering ? editsFor(element, rendering, text) : [],
    );
    return edits.length > 0 ? write(edits) : bytes;
  };
  const quantities = outcomes.filter(({ element }) => tree.roleOf(element) === 'quantity').length;
  const packs = Array.from(text.matchAll(PACK_SCRIPT), (match) => match[1]!);
  return { quantities, findings, packs, render };
}

/** Typesets the quantities of an HTML file. It throws if the file's encoding cannot be read. */
export function examine(bytes: Buffer): Examined {
  const examined = examineOnce(bytes);
  if (!examined.findings.some(({ code }) => code === 'unclosed-tag')) return examined;
  // Emphasis that began in one quantity can cut the next one short, and is gone once the first is rendered.
  return { ...examined, render: () => examineOnce(examined.render()).render() };
}
