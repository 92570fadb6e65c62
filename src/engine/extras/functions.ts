// The engine's public functions, with every extra.
import {
  contextOf,
  typesetDigitsSource,
  typesetUnitSource,
  type Settings,
  type Source,
} from '../pipeline/typeset-source.js';
import { checkSource } from '../pipeline/check-arguments.js';
import type { Span } from '../quantity/model.js';
import type { Diagnostic } from '../support/diagnostic.js';
import type { TypesetResult } from '../typeset/result.js';
import { ALL_EXTRAS } from './index.js';
import { findInText } from './prose/scan.js';
import { expandFormula } from './tex/formulas.js';

/** Typesets quantities, as `<unit-text>` does. */
export const typesetUnit = (source: Source, settings?: Settings): TypesetResult =>
  typesetUnitSource(source, contextOf(settings, ALL_EXTRAS));

/** Typesets numbers without units, as `<digit-text>` does. */
export const typesetDigits = (source: Source, settings?: Settings): TypesetResult =>
  typesetDigitsSource(source, contextOf(settings, ALL_EXTRAS));

/** Where the quantities of a running text are, as far as they are sure. It reports nothing, not even a bad setting. */
export const findQuantities = (text: Source, settings?: Settings): Span[] =>
  findInText(checkSource('text', text, []), contextOf(settings, ALL_EXTRAS).context);

/** A formula, with each command of siunitx or ConTeXt replaced by its `toTeX`. `report` is given each diagnostic. */
export function expandUnits(
  tex: Source,
  settings?: Settings,
  report?: (diagnostic: Diagnostic) => void,
): string {
  const { context, problems } = contextOf(settings, ALL_EXTRAS);
  const expansion = expandFormula(checkSource('tex', tex, problems), context);
  // `formulas.map(expandUnits)` passes the list.
  if (typeof report === 'function') for (const each of [...problems, ...expansion.diagnostics]) report(each);
  return expansion.tex;
}
