export interface Prefix {
  name: string;
  symbol: string;
  /** The power of ten. Binary and registered prefixes have none. */
  exponent?: number;
}

const parse = (list: string): Prefix[] =>
  list.split(', ').map((entry) => {
    const [name = '', symbol = '', exponent] = entry.split(' ');
    return { name, symbol, exponent: exponent ? +exponent : undefined };
  });

export const PREFIXES = parse(
  'quecto q -30, ronto r -27, yocto y -24, zepto z -21, atto a -18, femto f -15, pico p -12, nano n -9, ' +
    'micro µ -6, milli m -3, centi c -2, deci d -1, deca da 1, hecto h 2, kilo k 3, mega M 6, giga G 9, ' +
    'tera T 12, peta P 15, exa E 18, zetta Z 21, yotta Y 24, ronna R 27, quetta Q 30, ' +
    'kibi Ki, mebi Mi, gibi Gi, tebi Ti, pebi Pi, exbi Ei, zebi Zi, yobi Yi, root √',
);

export const SI_PREFIXES = 'q r y z a f p n µ m c d da h k M G T P E Z Y R Q';
