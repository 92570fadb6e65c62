import { memoize } from './memoize.js';
import { runPipeline, type TypesetResult } from './pipeline.js';
import type { Context } from './typeset/context.js';
import { typesetNumeral } from './typeset/numeral.js';
import { pluralOfNumeral } from './typeset/plural.js';
import { branch, textOf, type TypesetNode } from './typeset/tree.js';

/** A number that can be read in only one way, and a rest that cannot change how. */
const PLAIN = /^(?=.{0,99}$)\s*(-?)(\d+)(?:\.(\d+))?(?:e(-?[1-9]\d*))?(\s[^,]*|)$/s;

export type Typesetter = (source: string, digitsOnly: boolean) => TypesetResult;

const isNumber = ({ kind }: TypesetNode): boolean => kind === 'number';

/** Pages repeat their units. This runs the pipeline once for each, and after that sets only the number. */
export function typesetterFor(context: Context): Typesetter {
  const { settings } = context;
  const { places, figures, notation, order, method } = settings;
  // Under these, the number is not the one that was typed, or the unit may stand inside it.
  const isReusable = !(places ?? figures ?? notation ?? order ?? method === 'locale');
  const slotOf = memoize((): { tree?: readonly TypesetNode[] } => ({}));

  return (source, digitsOnly) => {
    const match = isReusable && PLAIN.exec(source);
    if (!match) return runPipeline(source, context, digitsOnly);
    const [, sign = '', whole = '', fraction = '', exponent, rest] = match;
    const numeral = { sign, whole, point: fraction && '.', fraction, exponent };
    const number = branch('number', typesetNumeral(numeral, context));
    const slot = slotOf(`${+digitsOnly}${+!exponent}${pluralOfNumeral(numeral, context)}${rest!}`);
    if (slot.tree) {
      return { diagnostics: [], tree: slot.tree.map((node) => (isNumber(node) ? number : node)), settings };
    }
    const result = runPipeline(source, context, digitsOnly);
    if (!result.diagnostics[0] && textOf(result.tree.filter(isNumber)) === textOf([number]))
      slot.tree = result.tree;
    return result;
  };
}
