/*
 * The closed grammar of prose. Its smallest rules are the reader's, but it joins them only in these ways:
 *
 *   shape   = part { partner }
 *   partner = the smaller unit of a usual pair | ( "×" | "/" | "±" | solid dash | plus ) part
 *   part    = [lead] amounts ["+"] [largeCount] [filler] ["-"] unit [side]                   unit.ts
 *   amounts = amount | range | size | list | amount "/" amount                              amounts.ts
 *   amount  = ( numeral [["and"] fraction] | fraction | minutes ":" seconds ) [uncertainty]  number-words.ts
 */
import type { Factor, Span } from '../../../quantity/model.js';
import { readLargeCount } from '../../../read/grammar/quantity.js';
import { isAbbreviation, keepsWords } from '../../../read/grammar/typed-words.js';
import { isCustomary, isEveryday, isPrime, LENGTH, measures, SPEED, VOLUME } from '../../../read/measures.js';
import { any, A_WORD, maybe, sign, STOP, type Pattern } from '../patterns.js';
import { isYear, readAmounts, readLink, readSide, type Amount } from './amounts.js';
import { converts, type Passage } from './passage.js';
import { nameOf, readUnit } from './unit.js';

/** Amounts that share a unit. */
export interface Part extends Span {
  amounts: Amount[];
  unit: Factor[];
  /** A space stands before the unit. */
  isApart: boolean;
  /** A hyphen does. */
  isAdjective: boolean;
  hasLargeCount: boolean;
  /** It gives the rest of the part before it: the inches of `5 ft 11 in`. */
  isRest?: boolean;
}

/** What has the shape of a quantity. Its span, and those of its parts, are in its passage. */
export interface Shape extends Span {
  parts: Part[];
}

/** The units that may give the rest of each. The m of `1h 30m` is among them so that it is not taken for a length. */
const PAIRS: Record<string, string[] | undefined> = {
  mile: ['yard'],
  yard: ['foot'],
  foot: ['inch', '″'],
  '′': ['inch', '″'],
  stone: ['pound'],
  pound: ['ounce'],
  cup: ['tablespoon', 'teaspoon'],
  tablespoon: ['teaspoon'],
  meter: ['centimeter', 'second'],
  kilogram: ['gram'],
  hour: ['minute', 'meter'],
  minute: ['second'],
  degree: ['′'],
};

/** Where the smaller unit may go without saying, and between which numbers: `5 foot 4`. */
const UNSAID: Record<string, { unit: string; large: RegExp; small: RegExp } | undefined> = {
  foot: { unit: 'in', large: /^[4-7]$/, small: /^(\d|1[01])$/ },
  '′': { unit: '"', large: /^[4-7]$/, small: /^(\d|1[01])$/ },
  stone: { unit: 'lb', large: /^[123]?\d$/, small: /^(\d|1[0-3])$/ },
  meter: { unit: 'cm', large: /^[12]$/, small: /^\d\d$/ },
  kilogram: { unit: 'g', large: /^\d$/, small: /^\d\d0$/ },
};

const MOST_PARTS = 6;

const LABELS: Pattern = (w) => any(w.labels, sign('#'));
const PAIR_OPENERS: Pattern = (w) => any(w.pairs, sign('(=~∼'));
const FILLERS: Pattern = (w) => w.fillers;
const SURFACES: Pattern = (w) => maybe(A_WORD) + w.surfaces;
const DEGREE_SIGN: Pattern = () => '[°º]';
const HYPHEN: Pattern = () => '-';
const PLUS: Pattern = (w) => w.plus;
const PLUS_OR_AND: Pattern = (w) => any(maybe(sign(',')) + w.plus, w.and, sign('+'));
const AND_A_HALF: Pattern = (w) => w.andAHalf;
const NO_NOUN: Pattern = (w) => any(STOP, w.links, w.lengths, sign('—–'));

const keyOf = ({ unit: [factor, more] }: Part): string => {
  if (more || factor!.power) return '';
  return isPrime(factor!) ? factor!.symbol! : (factor!.prefix?.name ?? '') + nameOf(factor);
};

const isLength = ({ unit: [factor] }: Part): boolean => measures(factor, LENGTH) || isPrime(factor!);
const isListJoint = ({ joint = 'range' }: Amount): boolean => !['range', 'by', '/'].includes(joint);

function readPart(passage: Passage): Part | undefined {
  const { index } = passage;
  const lead = passage.peek().leads ? passage.next() : undefined;
  const amounts = readAmounts(passage);
  if (amounts.length === 0) return undefined;
  if (passage.peek(1).kind === 'word') passage.takeSolid('+');
  const hasLargeCount = readLargeCount(passage, false) !== undefined;
  const hasFiller = passage.peek().text.length > 3 && passage.rewordWords(FILLERS, '');
  const isApart = passage.peek().spaced;
  const isAdjective =
    passage.peek(1).kind === 'word' && !passage.peek(1).spaced && passage.takeSolid('-') !== undefined;
  // A pace leaves its minutes unsaid: `5:10/km`.
  const isPace = amounts.at(-1)!.isTime && ['/', 'per'].includes(passage.peek().text);
  const opening = isPace ? [{ ...passage.input.context.vocabulary.findUnit('min') }] : lead?.unit;
  const unit = readUnit(
    passage,
    opening?.map((factor) => ({ span: lead, ...factor })),
  );
  const fits = unit && (!hasFiller || measures(unit[0], VOLUME));
  const { start, end } = passage.spanFrom(index);
  return { start, end, amounts, unit: fits ? unit : [], isApart, isAdjective, hasLargeCount };
}

/** The first number of `table 4 to 12 kg`, `In 2020, 35 km` and `2x 48"` is not of the quantity. */
function startsWithOtherNumber(passage: Passage, part: Part): boolean {
  const [first, second, ...others] = part.amounts as [Amount, ...Amount[]];
  if (!second) return false;
  if (second.joint === 'by') {
    // `1920 x 1200, 165 Hz`
    if (others.length > 0 && isListJoint(others.at(-1)!)) return true;
    const isFew = first.isWhole && first.size <= 4 && others.length === 0 && second.size >= 10 * first.size;
    return isLength(part) && (/^\S+\s$/.test(second.typedJoint) || (isFew && /\s$/.test(second.typedJoint)));
  }
  if (passage.sidesOf(first).has('before', LABELS)) return true;
  const last = part.amounts.at(-1)!;
  if (isYear(first) && !isYear(last) && last.size < first.size) return true;
  // A list has a third item, or decimals that rise.
  return (
    second.joint!.startsWith(',') &&
    !others.some(isListJoint) &&
    !(first.numeral.point && second.numeral.point && first.size < second.size)
  );
}

/** A dash joins a range that rises, and does not make a chain. */
function isRange(amount: Amount, previous: Amount): boolean {
  const mayFall =
    /\p{L}/u.test(amount.typedJoint) || previous.numeral.sign !== '' || amount.numeral.exponent !== undefined;
  return (
    previous.joint !== 'range' &&
    (mayFall || amount.size > previous.size || previous.numeral.exponent !== undefined)
  );
}

function hasFamiliarAmounts(passage: Passage, { amounts, unit }: Part): boolean {
  const [first, second, third] = amounts as [Amount, ...Amount[]];
  const [factor, divisor] = unit;
  if (amounts.some(({ isTime }) => isTime)) return nameOf(factor) === 'minute' && measures(divisor, LENGTH);
  // `He is 45 and 180 cm tall` holds no pair.
  if (second?.joint === 'and' && !third && first.isWhole && !second.typedJoint.startsWith('-')) {
    return passage.words.isEnglish
      ? passage.sidesOf(first).has('before', PAIR_OPENERS)
      : first.size <= second.size;
  }
  return amounts.slice(1).every((amount, index) => {
    if (amount.joint === 'range') return isRange(amount, amounts[index]!);
    // Only some units have pairs: `120/80 mmHg`, `110/220 V`.
    return amount.joint !== '/' || !(isEveryday(factor) || measures(factor, 'temperature', SPEED));
  });
}

function givesRest(large: Part, small: Part): boolean {
  const [amount, more] = small.amounts as [Amount, ...Amount[]];
  if (!PAIRS[keyOf(large)]?.includes(keyOf(small)) || amount.numeral.sign || (more && more.joint !== 'range'))
    return false;
  // Neither `8′ 3/4″` nor the pace `5′20″` is feet and inches.
  return (
    !['′', 'foot'].includes(keyOf(large)) ||
    large.isRest === true ||
    (amount.size >= 1 ? amount.size < 12 : amount.isWhole)
  );
}

/** The second hyphen of `6-foot-4`, which the reader would take for a minus. */
function readHyphenOfHeight(passage: Passage, last: Part): boolean {
  const mayBeHeight = last.isAdjective && keyOf(last) === 'foot' && passage.peek(1).kind === 'number';
  return mayBeHeight && passage.rewordWords(HYPHEN, ' ') === true;
}

/** The next part, if it and the last would mean something else apart. `5 km to 10 km` can be two. */
function readPartner(passage: Passage, last: Part): Part | undefined {
  if (isAbbreviation(last.unit.at(-1)!, passage.peek(-1))) passage.takeSolid('.');
  readHyphenOfHeight(passage, last);
  const hasSide = passage.peek().text.length === 1 && readSide(passage);
  // A sum is read as a pair, so that it has one result.
  const isSum =
    converts(passage.input.context) &&
    passage.rewordWords(measures(last.unit[0], VOLUME) ? PLUS_OR_AND : PLUS, '');
  const { joint, typedJoint } = isSum
    ? { joint: '+', typedJoint: '' }
    : readLink(passage, last.amounts.at(-1)!);
  const next = readPart(passage);
  if (!next?.unit.length || !hasFamiliarAmounts(passage, next) || (hasSide && joint !== 'by'))
    return undefined;
  if (joint === '+') return givesRest(last, next) ? { ...next, isRest: true } : undefined;
  const isSpelledPair =
    (joint === ',' || joint === 'and') && isCustomary(last.unit[0]!) && !measures(last.unit[0], VOLUME);
  if (!joint || joint === '-' || isSpelledPair) {
    return last.amounts.at(-1)!.isWhole && givesRest(last, next) ? { ...next, isRest: true } : undefined;
  }
  if (/[\p{Ll}\p{Lu}]{2}/u.test(typedJoint) || (joint === 'range' && /^\s/.test(typedJoint)))
    return undefined;
  if (joint === '/' && measures(last.unit[0], 'time') !== measures(next.unit[0], 'time')) return undefined;
  const isJoined = joint === 'by' ? isLength(last) && isLength(next) : ['range', '/', '±'].includes(joint);
  return isJoined ? next : undefined;
}

const endsBeforeNoNoun = (passage: Passage): boolean =>
  passage.sidesOf(passage.peek(-1)).has('after', NO_NOUN);

/** The rest of `1 litro y medio`. */
function readHalf(passage: Passage, amount: Amount): Part[] | undefined {
  if (!passage.rewordWords(AND_A_HALF, '') || !endsBeforeNoNoun(passage)) return undefined;
  passage.insert(amount.end, '½');
  return [];
}

/** The rest of `5 foot 4`, `6-foot-4` and `6'3`. */
function readUnsaidUnit(passage: Passage, last: Part, amount: Amount): Part[] | undefined {
  const pair = UNSAID[keyOf(last)];
  const isHyphenated = readHyphenOfHeight(passage, last);
  const { text, start, end, spaced } = passage.next();
  if (!pair?.large.test(String(amount.size)) || !pair.small.test(text)) return undefined;
  const isSolid = !spaced && (isHyphenated || isPrime(last.unit[0]!));
  // The second number of `6-foot-8-foot` has a unit of its own.
  if (isHyphenated && passage.peek().text === '-') return undefined;
  if (!isSolid && !endsBeforeNoNoun(passage)) return undefined;
  passage.insert(end, pair.unit);
  const unit = [{ ...passage.input.context.vocabulary.findUnit(pair.unit) }];
  return [{ ...last, start, end, amounts: [{ ...amount, start, end }], unit, isRest: true }];
}

function readBareRest(passage: Passage, last: Part): Part[] | undefined {
  const [amount, more] = last.amounts as [Amount, ...Amount[]];
  if (more || !amount.isWhole) return undefined;
  return (
    passage.attempt(() => readHalf(passage, amount)) ??
    passage.attempt(() => readUnsaidUnit(passage, last, amount))
  );
}

/** The `. H` of `24 in. W x 30 in. H`. */
function readLastSide(passage: Passage): true | undefined {
  passage.takeSolid('.');
  return readSide(passage);
}

/** After the last unit: a compass point, the sign of `200 C°`, the label of a side, or the dot of an abbreviation where the sentence goes on. */
function readEnding(passage: Passage, parts: Part[]): void {
  const factor = parts.at(-1)!.unit.at(-1)!;
  const { start, end } = passage.peek();
  const isSize = parts.length > 1 || parts[0]!.amounts.length > 1;
  const goesOn = /^\.([-,;)]| [\p{Ll}(])/u.test(passage.input.source.slice(start, end + 2));
  if (nameOf(parts[0]!.unit[0]) === 'degree') passage.attempt(() => passage.take('N', 'S', 'E', 'W'));
  else if (/^[CF]$/.test(factor.symbol ?? '')) passage.rewordWords(DEGREE_SIGN, '');
  else if (isSize && passage.rewordings.length > 0) passage.attempt(readLastSide);
  else if (goesOn && keepsWords(passage) && isAbbreviation(factor, passage.peek(-1))) passage.takeSolid('.');
  else if (isPrime(factor) && !passage.peek().spaced) readSide(passage);
}

/** The reader takes `20 x 100 m` for laps, so the first side of a field is given its unit. */
function tellSizeFromLaps(passage: Passage, part: Part): void {
  const [first, second] = part.amounts as [Amount, ...Amount[]];
  if (second?.joint !== 'by' || second.size < 100 || !converts(passage.input.context)) return;
  if (!passage.sidesOf(part).has('after', SURFACES)) return;
  passage.insert(first.end, passage.input.source.slice(second.end, part.end));
}

/** After these, a dash is a minus and a dot is a decimal mark. */
const OPENERS = /^[-+([{=<>~∼≈≃≤≥"']$|\p{Lo}$/u;

/** Goes back from a digit to a decimal mark, a sign or leading words that are set solid to it. */
function goToStart(passage: Passage, earliest: number): void {
  const opens = (...signs: string[]): boolean => {
    const [previous, { text, spaced, start }] = [passage.peek(-2), passage.peek(-1)];
    if (passage.index <= earliest || passage.peek().spaced || !signs.includes(text)) return false;
    // An em dash is never a minus.
    return (
      passage.input.source[start] !== '—' && (spaced || passage.index === 1 || OPENERS.test(previous.text))
    );
  };
  if (opens('.')) passage.index--;
  if (opens('-', '+', '±')) passage.index--;
  if (passage.peek(-1).leads) passage.index--;
}

/** Reads the shape that starts with the next number. Where there is none, it goes on to where one could start. */
function readShape(passage: Passage): Shape | undefined {
  const { index } = passage;
  const first = readPart(passage);
  if (!first?.unit.length) return undefined;
  if (startsWithOtherNumber(passage, first)) {
    passage.index = first.amounts[1]!.index;
    return undefined;
  }
  const parts: Part[] = [];
  for (let part: Part | undefined = first; part;) {
    const last: Part = part;
    parts.push(last);
    part = parts.length < MOST_PARTS ? passage.attempt(() => readPartner(passage, last)) : undefined;
  }
  if (!hasFamiliarAmounts(passage, first)) return undefined;
  if (first.amounts.length === 2) tellSizeFromLaps(passage, first);
  const rest = readBareRest(passage, parts.at(-1)!);
  if (rest) parts.push(...rest);
  else readEnding(passage, parts);
  const { start, end } = passage.spanFrom(index);
  return { start, end, parts };
}

export function* shapesIn(passage: Passage): Generator<Shape> {
  while (!passage.atEnd) {
    const earliest = passage.index;
    while (!passage.atEnd && !['number', 'fraction'].includes(passage.peek().kind)) passage.next();
    if (passage.atEnd) return;
    const digits = passage.index;
    goToStart(passage, earliest);
    passage.rewordings = [];
    const shape = readShape(passage);
    passage.index = Math.max(passage.index, digits + 1);
    if (shape) yield shape;
  }
}
