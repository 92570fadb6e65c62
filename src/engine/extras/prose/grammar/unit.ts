// One unit, or a compound that people write.
import { factorsIn, isDivision, isNegative, type Factor, type Span } from '../../../quantity/model.js';
import { isSolid, isWord } from '../../../read/cursor.js';
import { readCount } from '../../../read/grammar/count.js';
import { readBarePower } from '../../../read/grammar/modifiers.js';
import { readKeyword, readName } from '../../../read/grammar/name.js';
import { readPower } from '../../../read/grammar/power.js';
import { readSubstance } from '../../../read/grammar/substance.js';
import { areKin, isCustomary, isEveryday, LENGTH, measures } from '../../../read/measures.js';
import type { Pattern } from '../patterns.js';
import { converts, type Passage } from './passage.js';

/** The products that are written with no sign between, by their internal names. */
const PRODUCTS: Record<string, string[] | undefined> = {
  foot: ['pound', 'poundforce'],
  inch: ['pound', 'poundforce', 'ounce'],
  pound: ['foot', 'inch'],
  poundforce: ['foot', 'inch'],
  ounce: ['inch'],
  newton: ['meter', 'second'],
  pascal: ['second'],
  joule: ['second'],
  watt: ['hour'],
  ampere: ['hour'],
  ohm: ['meter'],
};

/** The symbols that may go on a divisor with no sign between: the K of `W/m K`. */
const FURTHER_DIVISORS = ['kelvin', 'celsius', 'second', 'hour', 'steradian'];

/** What an article divides by. In `5 km a year ago` it does not. */
const RATES = ['hour', 'minute', 'second'];

const MOST_TERMS = 8;

const ARTICLES: Pattern = (w) => w.articles;

export const nameOf = (factor?: Factor): string => factor?.unit?.name ?? '';

/** A digit on the line is a power in `m2` and `m s-1`, but not in `5ft2in`, `3V-5V` or `3-in-1`. */
function readPowerOnLine(passage: Passage, name: Factor, isFirst: boolean): string | undefined {
  const power = readBarePower(passage);
  const next = passage.peek();
  if (!power || (!next.spaced && (next.kind !== 'sign' || next.text === '"'))) return undefined;
  if (!power.startsWith('-')) return measures(name, LENGTH, 'time') ? power : undefined;
  const startsRange = areKin(name, passage.lookAhead(readName)) || isSolid(next, '/');
  return isFirst && (startsRange || isCustomary(name)) ? undefined : power;
}

/** A letter in brackets: `dB(A)`, `tablespoon(s)`. */
const readQualifier = (passage: Passage): Span | undefined =>
  passage.takeSolid('(') && /^\p{L}$/u.test(passage.next().text) ? passage.takeSolid(')') : undefined;

function readTerm(passage: Passage, isFirst: boolean): Factor[] | undefined {
  const { index } = passage;
  let name = readName(passage);
  let suffix = name ? undefined : readKeyword(passage, 'suffix');
  if (suffix) passage.takeSolid('.', '-');
  name ??= suffix && readName(passage);
  if (!name) return undefined;
  // In prose, “2 inches of water” are a depth.
  if (nameOf(name) === 'inchwater' && passage.index === index + 3) {
    passage.index = index;
    name = { ...passage.input.context.vocabulary.findUnit(passage.next().text) };
  }
  // A height above the sea has a size only as meters.
  if (nameOf(name) === 'masl' && converts(passage.input.context))
    passage.rewordings.push({ ...passage.spanFrom(index), text: 'm' });
  if (name.group) return name.group;
  passage.attempt(readQualifier);
  const named = name;
  const power = readPower(passage) ?? passage.attempt(() => readPowerOnLine(passage, named, isFirst));
  // A pound of beef may be cubed too.
  if (isWord(passage.peek(), 'squared', 'cubed') && measures(name, LENGTH, 'time'))
    suffix = readKeyword(passage, 'suffix');
  return [{ ...name, power: power ?? suffix?.symbol, suffix, span: passage.spanFrom(index) }];
}

function readBracketedTerms(passage: Passage): Factor[] | undefined {
  const terms = passage.take('(') && readUnit(passage, [], true);
  return terms && passage.take(')') && terms;
}

/** Whether the second is offered in place of the first: `2 quart/liter`, `1 clove/teaspoon`. */
const isAlternative = (above: Factor, below: Factor): boolean =>
  below.symbol === undefined &&
  isEveryday(below) &&
  (areKin(above, below) || (above.unit?.staysWord === true && !measures(below, 'time')));

function readDivisor(passage: Passage, unit: Factor[]): Factor[] | undefined {
  const hasArticle = passage.peek(1).text.length > 2 && passage.takeWords(ARTICLES) !== undefined;
  if (!hasArticle && isCustomary(unit.at(-1)!) && passage.peek(1).text === '/') passage.takeSolid('.');
  const link = passage.peek();
  const operator = hasArticle
    ? passage.input.context.vocabulary.findKeyword('per', 'operator')
    : readKeyword(passage, 'operator');
  if (!isDivision(operator)) return undefined;
  // `3783 in³ / 62 L` is one volume.
  const mayCount = !unit[0]!.power || /^10+$/.test(passage.peek().text);
  const count = mayCount ? passage.attempt(() => readCount(passage, operator!, unit[0])) : undefined;
  const [first, ...rest] =
    passage.attempt(() => readTerm(passage, false)) ?? readBracketedTerms(passage) ?? [];
  if (!first || (hasArticle && !RATES.includes(nameOf(first)))) return undefined;
  // `8 min/100 °C` are two settings of a machine.
  if (count && measures(first, 'temperature', 'angle')) return undefined;
  if (link.kind === 'word') {
    // `2 kg per person` and `2 tbsp per cup` end before their last words.
    const isPortion =
      first.unit?.arbitrary === true || (isCustomary(first) && isAlternative(unit[0]!, first));
    if (isPortion || (count && !/^1[0,]*$/.test(count.whole))) return undefined;
  } else if (unit.length === 1 && !count && isAlternative(unit[0]!, first)) return undefined;
  return [{ ...first, operator, count }, ...rest];
}

/** Looking for a name of several words after every unit would take longer than all the rest. */
function opensTerm(passage: Passage): boolean {
  const { text, unit } = passage.peek();
  const { vocabulary } = passage.input.context;
  return (
    text === '°' ||
    (unit ?? vocabulary.findUnit(text) ?? vocabulary.findKeyword(text, 'suffix')) !== undefined
  );
}

/** A further factor, and whether it is sure to be one. Any other is one only before a quotient: `kg m s⁻²`. */
function readFactor(passage: Passage, unit: Factor[]): { factors: Factor[]; isSure: boolean } | undefined {
  // A bullet is read as a dot too, but set apart it parts the items of a list.
  const isDot = passage.input.source[passage.peek().start] !== '•' && passage.take('·');
  const hasSign = Boolean(isDot || passage.takeSolid('·', '*'));
  const hasDot = !hasSign && passage.takeSolid('.') !== undefined;
  const isAfterStop = hasDot && passage.peek().spaced;
  if (!hasSign) passage.takeSolid('-');
  const factors = opensTerm(passage) ? readTerm(passage, false) : undefined;
  if (!factors) return undefined;
  const [factor, last] = [factors[0]!, unit.at(-1)!];
  // As in `2 lb in all` and `a 9 inch pound cake`.
  const { text, spaced } = passage.peek(-1);
  const mayBeWord = spaced && isCustomary(factor) && (factor.symbol === 'in' || text === nameOf(factor));
  const isUsual =
    PRODUCTS[nameOf(last)]?.includes(nameOf(factor)) === true && !(mayBeWord && opensWords(passage));
  if (isAfterStop && !(isUsual && isCustomary(last))) return undefined;
  const dividesFurther =
    isDivision(last.operator) &&
    factor.symbol !== undefined &&
    !factor.prefix &&
    FURTHER_DIVISORS.includes(nameOf(factor));
  const isRaised = factor.power !== undefined && (!factor.suffix || nameOf(last) === 'meter');
  return { factors, isSure: hasSign || isUsual || dividesFurther || isRaised };
}

const opensWords = (passage: Passage): boolean => !passage.atEnd && passage.peek().kind !== 'sign';

/** `lead` is the part that stood before the number. In brackets, every factor is sure. */
export function readUnit(passage: Passage, lead: Factor[] = [], isInBrackets = false): Factor[] | undefined {
  const opening = lead.length > 0 ? lead : passage.attempt(() => readTerm(passage, true));
  if (!opening) return undefined;
  const unit = [...opening];
  let sure = { length: unit.length, index: passage.index };
  for (let step = 0; step < MOST_TERMS && !passage.atEnd; step++) {
    // What the unit measures is a part of it only before a quotient: `kg CO₂/kWh`.
    passage.attempt(() => readSubstance(passage, unit.at(-1)!, unit.slice(0, -1)));
    const divisor = passage.attempt(() => readDivisor(passage, unit));
    const factor = divisor ? undefined : passage.attempt(() => readFactor(passage, unit));
    if (!divisor && !factor) break;
    const isAfterDoubt = unit.length > sure.length;
    unit.push(...(divisor ?? factor?.factors ?? []));
    const isSure = divisor
      ? !isAfterDoubt || divisor[0]!.operator?.name === 'solidus'
      : factor && (isInBrackets || isNegative(unit.at(-1)!) || (factor.isSure && !isAfterDoubt));
    if (isSure) sure = { length: unit.length, index: passage.index };
  }
  passage.index = sure.index;
  return factorsIn(unit.slice(0, sure.length));
}
