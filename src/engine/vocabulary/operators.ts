// Both lists are in the notation of `units.ts`.

export const OPERATORS = 'times:⋅ * · × x,solidus:/,per:/,outof:;';

/** Power words. The symbol is the exponent. */
export const SUFFIXES =
  'linear:1,square:2:squared;sq,cubic:3:cubed;cu,quadratic:4,' +
  'inverse:-1:reciprocal,ilinear:-1,isquare:-2,icubic:-3,iquadratic:-4';
