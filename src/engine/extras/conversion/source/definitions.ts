// The sizes of the units that a page has registered.
import { createContext, type Context } from '../../../context.js';
import { multiply } from '../../../arithmetic/rational.js';
import type { Quantity } from '../../../quantity/model.js';
import type { Entry } from '../../../vocabulary/index.js';
import { amountsIn, signedValueOf, unitOf, type Amount } from './amounts.js';
import { CORE } from '../../../pipeline/core.js';
import { subjects } from '../../preferences/meanings.js';
import { possibleUnitsOf, sureUnit, type Definitions } from '../measure/possible-units.js';
import { readCleanly } from './read-setting.js';
import { Refusal, refusalFrom } from '../refusal.js';
import type { Meaning, Unit } from '../measure/unit.js';

/** A context with no settings, labels or registrations. */
export const BUILT_IN: Context = createContext(
  { settings: {}, labelSets: new Map(), registrations: [] },
  { ...CORE, subjects },
);

/** The amount of some quantities, if they are just one, above zero. */
export function soleAmountIn(
  quantities: Quantity[],
  unitIn: (quantity: Quantity) => Unit,
): Amount | undefined {
  const [amount, more] = amountsIn(quantities, unitIn);
  if (!amount || more) return undefined;
  const { counts, typed } = amount;
  const isPlain = counts.length === 0 && !typed.comparator && !typed.imaginary;
  return isPlain && signedValueOf(amount).numerator > 0n ? amount : undefined;
}

function readDefinition(
  { name, pageDefinition }: Entry,
  neutral: Context,
  definitions: Definitions,
): Meaning {
  const quantities = readCleanly(pageDefinition!, neutral) ?? [];
  const amount = soleAmountIn(quantities, ({ unit }) => sureUnit(possibleUnitsOf(unit, definitions)));
  if (!amount) {
    throw new Refusal('invalid-setting', 'it is not one amount above zero', {
      text: 'write it as in equals="67 inch"',
      needs: 'units-register',
    });
  }
  const { dimension, size, terms, system, kind } = unitOf(amount);
  return {
    name,
    dimension,
    factor: multiply(amount.size, size),
    system,
    kind: kind === 'fuel use' ? undefined : kind,
    varies: terms.some(({ meaning }) => meaning.varies),
    logarithmic: terms.some(({ meaning }) => meaning.logarithmic),
    isOwn: true,
  };
}

export function definitionsOf({ vocabulary, region }: Context): Definitions {
  const defined = new Map<Entry, Meaning | Refusal>();
  const definitions = { meaningOf };
  // A definition means the same under any language and order of marks.
  const neutral = { ...BUILT_IN, vocabulary, region };

  function tryDefinition(unit: Entry): Meaning | Refusal {
    try {
      return readDefinition(unit, neutral, definitions);
    } catch (error) {
      const { reason, cures } = refusalFrom(error);
      const fault = `the definition “${unit.pageDefinition!}” of “${unit.symbol}” is not valid`;
      return new Refusal('invalid-setting', reason ? `${fault}: ${reason}` : fault, ...cures);
    }
  }

  function meaningOf(unit: Entry): Meaning {
    if (!defined.has(unit)) {
      // This is what a definition finds if it leads back here.
      defined.set(
        unit,
        new Refusal('invalid-setting', 'it leads back to itself', {
          text: 'define it by a built-in unit',
          needs: 'units-register',
        }),
      );
      defined.set(unit, tryDefinition(unit));
    }
    const meaning = defined.get(unit)!;
    if (meaning instanceof Refusal) throw meaning;
    return meaning;
  }

  return definitions;
}
