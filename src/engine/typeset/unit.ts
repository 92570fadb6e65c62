import type { Context } from '../context.js';
import { Caches } from '../support/memoize.js';
import type { Factor } from '../quantity/model.js';
import { nameOf } from './names.js';
import { aroundNumber, type Around } from './patterns.js';
import { arrangeQuotient, type Arrangement } from './quotient.js';
import { typesetSymbols } from './symbols.js';
import { stack, type TypesetNode } from './tree.js';

/** A unit in symbols, and in words. */
export interface TypesetUnit {
  arrangement: Arrangement;
  nodes: TypesetNode[];
  /** Nothing where the language has no name for it. */
  name?: Around;
}

function typesetAfresh(unit: Factor[], plural: string, numbered: boolean, context: Context): TypesetUnit {
  const arrangement = arrangeQuotient(unit, numbered, context);
  const { factors, rows } = arrangement;
  const draw = (row: Factor[]): TypesetNode[] => typesetSymbols(row, context);
  const nodes = rows
    ? [stack('fraction', draw(rows.over), draw(rows.under), draw(rows.inline))]
    : draw(factors);
  const name = nameOf(unit, plural, context);
  return { arrangement, nodes, name: name === undefined ? undefined : aroundNumber(name) };
}

/** The fields that a signature holds, and those that do not change how a factor is typeset. */
const SIGNED_FIELDS = new Set([
  'operator',
  'prefix',
  'unit',
  'symbol',
  'power',
  'suffix',
  'isLetters',
  'shownAs',
  'span',
  'ambiguity',
  'meant',
  'open',
  'hasBarePower',
]);

const isSigned = (factor: Factor): boolean =>
  Object.keys(factor).every(
    (field) => factor[field as keyof Factor] === undefined || SIGNED_FIELDS.has(field),
  );

/** Tells apart all units that are only prefixes, names and powers. Nothing for any other. */
function signatureOf(factors: Factor[]): string | undefined {
  if (!factors.every(isSigned)) return undefined;
  const signatures = factors.map(
    ({ operator, prefix, unit, symbol, power, suffix, isLetters, shownAs }) =>
      `${operator?.name} ${prefix?.name} ${unit?.category} ${unit?.name} ${symbol} ${power} ${suffix?.name} ${isLetters} ${shownAs}`,
  );
  return signatures.join(' ');
}

const signatures = new WeakMap<Factor[], string | undefined>();

/** By context and signature, and then by plural category. A unit with no number has places of its own. */
const typesetUnits = new Caches<Record<string, TypesetUnit | undefined>>();

/** Pages repeat their units, so each is typeset once for a context. The result is shared. */
export function typesetUnit(
  unit: Factor[],
  plural: string,
  numbered: boolean,
  context: Context,
): TypesetUnit {
  if (!signatures.has(unit)) signatures.set(unit, signatureOf(unit));
  const signature = signatures.get(unit);
  if (signature === undefined) return typesetAfresh(unit, plural, numbered, context);
  const forms = typesetUnits.get(context, signature) ?? typesetUnits.set(context, signature, {});
  return (forms[numbered ? plural : `${plural} alone`] ??= typesetAfresh(unit, plural, numbered, context));
}
