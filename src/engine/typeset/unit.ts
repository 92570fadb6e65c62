import type { Context } from '../context.js';
import { Caches } from '../memoize.js';
import type { Factor } from '../quantity.js';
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

/** Asked to spell a doubtful symbol out, we give the SI's name. The reader has reported that. */
function withUsualMeaning(factor: Factor): Factor {
  if (factor.group) return { ...factor, group: factor.group.map(withUsualMeaning) };
  return factor.twoMeanings && !factor.twoMeanings.keepsSymbol
    ? { ...factor, twoMeanings: undefined }
    : factor;
}

function typesetAfresh(unit: Factor[], plural: string, numbered: boolean, context: Context): TypesetUnit {
  const arrangement = arrangeQuotient(unit, numbered, context);
  const { factors, rows } = arrangement;
  const draw = (row: Factor[]): TypesetNode[] => typesetSymbols(row, context);
  const nodes = rows
    ? [stack('fraction', draw(rows.over), draw(rows.under), draw(rows.inline))]
    : draw(factors);
  const name = nameOf(context.settings.form === 'long' ? unit.map(withUsualMeaning) : unit, plural, context);
  return { arrangement, nodes, name: name === undefined ? undefined : aroundNumber(name) };
}

/** Tells apart all units that are only prefixes, names and powers. Nothing for any other. */
function signatureOf(unit: Factor[]): string | undefined {
  let signature = '';
  for (const factor of unit) {
    const { operator, prefix, unit, symbol, power, suffix, count, root, qualifier, bearing, substance } =
      factor;
    const { word, twoMeanings, hasDot, mayMultiply } = factor;
    if (!unit || count || root || qualifier || bearing || substance) return undefined;
    if (word || twoMeanings || hasDot || mayMultiply) return undefined;
    signature += ` ${operator?.name} ${prefix?.name} ${unit.category} ${unit.name} ${symbol} ${power} ${suffix?.name}`;
  }
  return signature;
}

const signatures = new WeakMap<Factor[], string>();
const typesetUnits = new Caches<TypesetUnit>();

/** Pages repeat their units, so each is typeset once for a context. The result is shared. */
export function typesetUnit(
  unit: Factor[],
  plural: string,
  numbered: boolean,
  context: Context,
): TypesetUnit {
  const signature = signatures.get(unit) ?? signatureOf(unit);
  if (signature === undefined) return typesetAfresh(unit, plural, numbered, context);
  signatures.set(unit, signature);
  const key = `${plural} ${numbered}${signature}`;
  return (
    typesetUnits.get(context, key) ??
    typesetUnits.set(context, key, typesetAfresh(unit, plural, numbered, context))
  );
}
