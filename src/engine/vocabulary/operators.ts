/** Operators by internal name, with their labels. */
export const OPERATORS: Record<string, string> = { times: '⋅', solidus: '/', per: '/', outof: ':' };

export const OPERATOR_SYMBOLS = '*=times ·=times ×=times x=times .=times /=solidus :=outof';

/** Power words by internal name. The label is the exponent. */
export const SUFFIXES: Record<string, string> = {
  linear: '1',
  square: '2',
  cubic: '3',
  quadratic: '4',
  ilinear: '-1',
  inverse: '-1',
  isquare: '-2',
  icubic: '-3',
  iquadratic: '-4',
};

export const SUFFIX_KEYWORDS = 'squared=square sq=square cubed=cubic cu=cubic reciprocal=inverse';
