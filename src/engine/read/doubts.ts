import { numeralsOf, type Numeral, type Quantity } from '../quantity.js';
import type { Scanner } from './scanner.js';

const RAISE_IT = 'may have lost a superscript: write the power with ^';

/** The ten of `1.9×1027` or `10−4`, which a paste has run together with its exponent. */
function hasLostSuperscript({ values: [a, b, c] }: Quantity, typed: () => string): boolean {
  if (!a || !b || c || b.numeral.point || b.numeral.sign || b.numeral.exponent) return false;
  const { whole, point, exponent } = a.numeral;
  if (b.joint === 'by')
    return !exponent && (whole.length < 2 || !!point) && /^10[1-9]\d?$/.test(b.numeral.whole);
  return b.joint === 'range' && whole === '10' && !point && /^[-+<>~ ]*10(?:[-–][1-9](?!\d)|−)/.test(typed());
}

/** `1,234` groups, but beside a decimal comma or before an exponent it may as well be a decimal. */
function findDoubtfulCommas({ values }: Quantity): Numeral[] {
  const numerals = values.flatMap(numeralsOf);
  const hasDecimalComma = numerals.some(({ decimalMark }) => decimalMark === ',');
  return numerals.filter(
    (numeral, index) =>
      numeral.groupMark === ',' &&
      !numeral.point &&
      /^\d+,\d+$/.test(numeral.whole) &&
      (hasDecimalComma ||
        (numeral.whole.length < 6 && (numeral.exponent ?? (!index && values[0]!.exponent)))),
  );
}

/** Reports a quantity that reads well by the grammar, but probably not as its author meant. */
export function checkQuantity(
  scanner: Scanner,
  quantity: Quantity,
  start: number,
  previous?: Quantity,
): void {
  const { values, unit, joint } = quantity;
  const reported = scanner.diagnostics.length;
  const [first] = unit;
  const isBare = previous && values.length && !values[0]!.comparator;

  if (hasLostSuperscript(quantity, () => scanner.typed(start)))
    scanner.report('lost-superscript', RAISE_IT, start);
  else if (isBare && !joint && !previous.unit.length) {
    scanner.report('ambiguous-number', 'follows another number: join the two, or put a comma between', start);
  } else if (
    isBare &&
    (!joint || joint === 'range') &&
    !first &&
    previous.unit[0]?.unit?.category !== 'symbol'
  ) {
    scanner.report('lost-superscript', 'has no unit: add one, or write a power with ^', start);
  }

  if (!scanner.order && scanner.text.includes(',')) {
    const doubtful = findDoubtfulCommas(quantity);
    for (const numeral of doubtful) numeral.verbatim = numeral.whole;
    if (doubtful.length) {
      scanner.report('ambiguous-number', 'could hold a decimal comma: set order to normal or reverse', start);
    }
  }

  if (first?.symbol === 's' && first.prefix?.name === 'milli' && /^-[12]$/.test(first.power ?? '')) {
    scanner.report('ambiguous-unit', 'is read with milliseconds: write “m s” for meters and seconds', start);
    first.nameless = true;
  }
  if (scanner.diagnostics.length > reported) quantity.doubtful = true;
}
