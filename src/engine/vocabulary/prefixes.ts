/** From the smallest to the largest. */
export const SI_PREFIXES = 'q r y z a f p n µ m c d da h k M G T P E Z Y R Q';

/** In the notation of `units.ts`. */
export const PREFIXES =
  'quecto:q,ronto:r,yocto:y,zepto:z,atto:a,femto:f,pico:p,nano:n,micro:µ u,milli:m,centi:c,deci:d,' +
  'deca:da:deka,hecto:h,kilo:k,mega:M,giga:G,tera:T,peta:P,exa:E,zetta:Z,yotta:Y,ronna:R,quetta:Q,' +
  'kibi:Ki,mebi:Mi,gibi:Gi,tebi:Ti,pebi:Pi,exbi:Ei,zebi:Zi,yobi:Yi,root:√';

/** The power of ten of an SI prefix: steps of three, but of one from milli to kilo. NaN for any other. */
export function exponentOfPrefix(symbol: string): number {
  const index = SI_PREFIXES.split(' ').indexOf(symbol);
  const step = index < 0 ? NaN : index - (index < 12 ? 12 : 11);
  return Math.abs(step) < 3 ? step : 3 * (step < 0 ? step + 2 : step - 2);
}
