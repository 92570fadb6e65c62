// Which values of a quantity make one number together, as those of `1 1/2` do and those of `120/80` do not.
import { digitsOf, isBareWhole } from '../../../quantity/numeral.js';
import { hasCompactUncertainty, partsOf } from '../../../quantity/parts.js';
import { add, rational } from '../../../arithmetic/rational.js';
import { continuesNumber, isMixed } from '../../../quantity/series.js';
import type { Value } from '../../../quantity/model.js';
import { isCustomary, type Unit } from '../measure/unit.js';
import { figureOf, fractionOf, scaleFigure, tenTo, unsure, type Figure } from './exact-number.js';
import { subdividedNumber } from './subdivisions.js';

/** One number, which may have been typed as several values: `1 1/2`. */
export interface TypedNumber extends Figure {
  /** It holds the sign, the comparator and the joint. */
  first: Value;
  /** It holds the uncertainty. */
  last: Value;
}

/** A bare whole number, which can be a term of a fraction. */
function wholeOf({ numeral, exponent }: Value): bigint | undefined {
  const digits = digitsOf(numeral.whole);
  return isBareWhole(numeral) && exponent === undefined && digits !== '' ? BigInt(digits) : undefined;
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
  if (over === undefined || under === undefined || under === 0n) return undefined;
  return isSure || looksLikeFraction(over, under) ? fractionOf(over, under) : undefined;
}

/** `3/2 kg` and `12/16 in` may be fractions. `120/80 mmHg` and `10/12 mm` are none. */
function mayBeFraction(values: Value[], { system }: Unit): boolean {
  const [over, under] = values.map(wholeOf);
  if (values.length !== 2 || over === undefined || under === undefined) return false;
  // Inches come in fractions of any kind: a tyre's tread is 10/32 in.
  return over < 10n || under < 10n || (isCustomary(system) && over < under && under <= 64n);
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
  unit: Unit;
}

function numbersInRun(run: Value[], { exponent, countsZeros, unit }: NumberStyle): TypedNumber[] {
  const subdivided = exponent === 0 ? subdividedNumber(run, unit) : undefined;
  if (subdivided) return [{ ...subdivided, first: run[0]!, last: run.at(-1)! }];
  // `3/8 °C` is a low and a high.
  const isTemperature = unit.offset !== undefined;
  const single = (value: Value): TypedNumber => {
    const figure = figureOf(partsOf(value, exponent)[0]!, countsZeros || hasCompactUncertainty(value));
    return { ...figure, first: value, last: value };
  };
  if (run.length === 1) return run.map(single);

  const [first, second] = run as [Value, Value];
  if (run.some(({ joint }) => joint === ':')) {
    throw unsure('a colon makes a ratio or a time', 'write a decimal', 'give each part its unit');
  }
  if (run.slice(0, -1).some(({ uncertainties }) => uncertainties.length > 0)) {
    throw unsure('its uncertainty may be a fraction', 'write that as a decimal');
  }
  const hasWhole = isMixed(second.joint) || second.joint === 'and';
  const whole = hasWhole ? wholeOf(first) : 0n;
  const fraction = fractionIn(hasWhole ? run.slice(1) : run, hasWhole);
  if (fraction && whole !== undefined && (hasWhole || !isTemperature)) {
    const sum = { ...fraction, size: add(rational(whole), fraction.size) };
    return [{ ...scaleFigure(sum, tenTo(exponent)), first, last: run.at(-1)! }];
  }

  const isSeries = run.slice(1).every(({ joint }) => joint === '/');
  const isDoubtful = isTemperature
    ? fraction !== undefined && wholeOf(first)! < 10n
    : mayBeFraction(run, unit);
  if (isSeries && !isDoubtful) return run.map(single);
  throw unsure('it may be a fraction or two values', 'write a decimal, or join the values with “or”');
}

/** The numbers that some values stand for. It throws a `Refusal` where that is not sure. */
export const numbersIn = (values: Value[], style: NumberStyle): TypedNumber[] =>
  runsOf(values).flatMap((run) => numbersInRun(run, style));
