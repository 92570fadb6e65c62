// The exact values of typed numbers: decimals, powers, fractions and mixed numbers.
import { toRational, withoutTrailingZeros } from '../number/decimal.js';
import { digitsOf, isPowerOfTen } from '../number/numeral.js';
import { partsOf, type Part } from '../number/parts.js';
import { absolute, add, divide, multiply, rational, ZERO, type Rational } from '../number/rational.js';
import { continuesNumber, isMixed } from '../number/series.js';
import type { Value } from '../quantity.js';
import { Refusal } from './refusal.js';
import { limitedPower } from './unit.js';

/** An unsigned number, and how fine it was typed: the step of 1.25 is 0.01, and that of 1200 is 100. */
export interface Figure {
  size: Rational;
  step: Rational;
}

/** One number, which may have been typed as several values: `1 1/2`. */
export interface TypedNumber extends Figure {
  /** It holds the sign, the comparator and the joint. */
  first: Value;
  /** It holds the uncertainty. */
  last: Value;
}

export const tenTo = (place: number): Rational => toRational({ digits: 1n, place });

export const scaleFigure = ({ size, step }: Figure, factor: Rational): Figure => ({
  size: multiply(size, factor),
  step: multiply(step, factor),
});

const unsure = (reason: string): Refusal => new Refusal('ambiguous-number', reason);

/** A fraction is as fine as its denominator, and at least as fine as a tenth. */
const fractionOf = (numerator: bigint, denominator: bigint): Figure => ({
  size: rational(numerator, denominator),
  step: rational(1n, denominator > 10n ? denominator : 10n),
});

/** `countsZeros` says that the zeros which end a whole number are significant. */
export function figureOf({ typed, number, exponent }: Part, countsZeros = false): Figure {
  const { whole, point, fraction, tail, power, verbatim } = typed;
  const hasDigits = digitsOf(whole + fraction) !== '';
  const isVulgar = tail !== undefined && tail !== '…';
  if (verbatim !== undefined || !(hasDigits || isVulgar || isPowerOfTen(typed)))
    throw unsure('it has no number');
  if (exponent % 1 !== 0 && Math.abs(exponent) !== Infinity)
    throw unsure('its exponent is no whole number. Write a decimal');

  const size = absolute(toRational(number));
  if (isVulgar) {
    const [over = '', under = ''] = tail.normalize('NFKD').split('⁄');
    const part = scaleFigure(fractionOf(BigInt(over), BigInt(under)), tenTo(exponent));
    return { ...part, size: add(hasDigits ? size : ZERO, part.size) };
  }
  if (power !== undefined) {
    if (size.numerator === 0n || !Number.isInteger(Number(power)))
      throw unsure('write its power out as a decimal');
    const raised = limitedPower(divide(size, tenTo(exponent)), Number(power));
    return scaleFigure({ size: raised, step: rational(1n, raised.denominator) }, tenTo(exponent));
  }
  return { size, step: tenTo(point || countsZeros ? number.place : withoutTrailingZeros(number).place) };
}

/** A bare whole number, which can be a term of a fraction. */
function wholeOf({ numeral, exponent }: Value): bigint | undefined {
  const { whole, point, tail, power } = numeral;
  const isBare = point === '' && (tail ?? power ?? exponent ?? numeral.exponent) === undefined;
  return isBare && digitsOf(whole) !== '' ? BigInt(digitsOf(whole)) : undefined;
}

/** Halves to tenths, and the sixteenths to sixty-fourths of a ruler. `120/80` and `10/12` are two values. */
function looksLikeFraction(over: bigint, under: bigint): boolean {
  if (over === 1n) return under > 1n;
  const isProper = over < under && rational(over, under).denominator === under;
  return isProper && (under <= 10n || [16n, 32n, 64n, 100n, 128n, 1000n].includes(under));
}

/** The fraction that some values are. `isSure` says that they can be nothing else. */
function fractionIn(values: Value[], isSure: boolean): Figure | undefined {
  const [first, second] = values;
  if (values.length === 1) {
    const { whole, tail } = first!.numeral;
    return whole === '' && tail !== undefined ? figureOf(partsOf(first!)[0]!) : undefined;
  }
  if (values.length !== 2 || second!.joint !== '/' || second!.numeral.sign !== '') return undefined;
  const [over, under] = values.map(wholeOf);
  if (over === undefined || !under) return undefined;
  return isSure || looksLikeFraction(over, under) ? fractionOf(over, under) : undefined;
}

/** `3/2 kg` and `12/16 in` may be fractions. `120/80 mmHg` and `10/12 mm` are none. */
function mayBeFraction(values: Value[], isCustomary: boolean): boolean {
  const [over, under] = values.map(wholeOf);
  if (values.length !== 2 || over === undefined || under === undefined) return false;
  return over < 10n || under < 10n || (isCustomary && over < under && under <= 64n);
}

/** The values of a quantity, with those together that may make one number. */
function runsOf(values: Value[]): Value[][] {
  const runs: Value[][] = [];
  values.forEach((value, index) => {
    const run = runs.at(-1);
    const isFraction =
      values[index + 1]?.joint === '/' || (value.numeral.whole === '' && value.numeral.tail !== undefined);
    // `1 and 1/2 cups`.
    const isSpelledMixed =
      value.joint === 'and' && isFraction && run?.length === 1 && wholeOf(run[0]!) !== undefined;
    if (run && (continuesNumber(value) || isSpelledMixed)) run.push(value);
    else runs.push([value]);
  });
  return runs;
}

/** How the numbers of one quantity are to be taken. */
export interface NumberStyle {
  /** The power of ten that holds for all. */
  exponent: number;
  countsZeros: boolean;
  /** `3/8 °C` is a low and a high. */
  isTemperature: boolean;
  /** Inches come in fractions of any kind: a tyre's tread is 10/32 in. */
  isCustomary: boolean;
}

function numbersInRun(
  run: Value[],
  { exponent, countsZeros, isTemperature, isCustomary }: NumberStyle,
): TypedNumber[] {
  const single = (value: Value): TypedNumber => {
    const isCompact = value.uncertainties.some(({ compact }) => compact);
    return { ...figureOf(partsOf(value, exponent)[0]!, countsZeros || isCompact), first: value, last: value };
  };
  if (run.length === 1) return run.map(single);

  const [first, second] = run as [Value, Value];
  if (run.some(({ joint }) => joint === ':'))
    throw unsure('a colon makes a ratio or a time. Write a decimal, or give each part its unit');
  if (run.slice(0, -1).some(({ uncertainties }) => uncertainties.length > 0)) {
    throw unsure('its uncertainty may be a fraction. Write that as a decimal');
  }
  const hasWhole = isMixed(second.joint) || second.joint === 'and';
  const whole = hasWhole ? wholeOf(first) : 0n;
  const fraction = fractionIn(hasWhole ? run.slice(1) : run, hasWhole);
  if (fraction && whole !== undefined && (hasWhole || !isTemperature)) {
    const sum = { ...fraction, size: add(rational(whole), fraction.size) };
    return [{ ...scaleFigure(sum, tenTo(exponent)), first, last: run.at(-1)! }];
  }

  const isSeries = run.slice(1).every(({ joint }) => joint === '/');
  const isDoubtful = isTemperature ? fraction && wholeOf(first)! < 10n : mayBeFraction(run, isCustomary);
  if (isSeries && !isDoubtful) return run.map(single);
  throw unsure('it may be a fraction or two values. Write a decimal, or join the values with “or”');
}

/** The numbers that some values stand for. It throws a `Refusal` where that is not sure. */
export const numbersIn = (values: Value[], style: NumberStyle): TypedNumber[] =>
  runsOf(values).flatMap((run) => numbersInRun(run, style));
