import type { TypesetNode } from '../typeset/tree.js';
import { gapClasses, widthOf } from './style.js';

/** Makes one MathML element: a string of markup, or a DOM node. */
export type Build<T> = (tag: string, attributes: Record<string, string>, content: T[], text?: string) => T;

/** The MathML for a row of nodes. The tree holds every gap, so there are no operators to add their own. */
export function buildMath<T>(nodes: readonly TypesetNode[], build: Build<T>): T[] {
  const row: T[] = [];
  let digits = '';
  for (const { kind, text = '', shown = text, size, children } of nodes) {
    const inner = buildMath(children ?? [], build);
    const token = (tag: string, content = shown): T =>
      // MathML drops ordinary spaces at the ends of a token, and slants a lone letter.
      build(tag, tag === 'mi' ? { mathvariant: 'normal' } : {}, [], content.replace(/^ | $/g, '\xa0'));
    const nothing = (): T => build('mrow', {}, []);
    // A number with its marks is one token.
    if (kind === 'digits' && digits) row.pop();
    digits = kind === 'digits' ? digits + text : '';

    if (digits) row.push(token('mn', digits));
    else if (size ?? kind === 'point')
      row.push(
        build('mspace', { class: size ? gapClasses(kind, size) : kind, width: widthOf(size ?? 0) }, []),
      );
    else if (/^su/.test(kind))
      row.push(build('m' + kind, {}, [row.pop() ?? nothing(), token(kind === 'sup' ? 'mn' : 'mi')]));
    else if (kind === 'blank') row.push(build('mphantom', {}, [token('mn')]));
    else if (kind === 'raised')
      row.push(build('mphantom', {}, [build('msup', {}, [nothing(), token('mn')])]));
    else if (kind === 'fraction') row.push(build('mfrac', {}, inner));
    else if (kind === 'limits') row.push(build('msubsup', {}, [nothing(), inner[1]!, inner[0]!]));
    else if (children) row.push(build('mrow', { part: kind }, inner));
    else if (text && kind !== 'copy')
      row.push(token(kind === 'symbol' && /\p{L}/u.test(text) ? 'mi' : 'mtext'));
  }
  return row;
}
