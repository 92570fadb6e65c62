import type { DiagnosticCode } from '../diagnostic.js';
import type { Scanner } from './scanner.js';

export const RANGE_CURE =
  'could mean two things: write a range as 1 to 2 m, a sign as -2, and a power with ^';

/** Text that reads well by the grammar, but probably not as its author meant. */
const DOUBTS: [RegExp, DiagnosticCode, string][] = [
  [
    // 1.9×1027, 10-4, 3.10-4, 5×10- 4, 109-1010, 10−12 with a true minus, and a laboratory's x10E9 and 10*9/L.
    /(?<![\d.,]|[x×*] ?)(\d([.,]\d+)? ?[x×*] ?10[1-9]\d?|(\d\.)?10-[1-9]|10−\d+|10\d-101\d)(?![\d/]|[.,]\d| ?[x×*])|[x×] ?10([eE*]-?|[-−] )\d|10\*\d+\//,
    'lost-superscript',
    'may have lost a superscript: write the power with ^',
  ],
  [
    // 3^4 may be 81; ms-1, Nm-2 and W/mK may lack a space; the C of J/kg.C is no coulomb.
    /(?<![\d.,])(?!2\^|10\^)\d+\^-?\d|(?<![\p{L}/])([mJVNWA]s|Nm|m sec\w*)(\^?\{?-|⁻)[12¹²](?![\d.]| ?m?s)|(?<=\/\(?k?g[ .·*])[CF]\b|(?<=W\/\(?)mK/u,
    'ambiguous-unit',
    'could mean two things: write 3e4, m s-1, m K or °C where that is meant',
  ],
  // 20 °C -25 °C may be a range, and 2^32 - 1 is none.
  [
    /(?<![+\d.])[\d.]+ ?([^\d ,;]+) -[\d.]+ ?\1$|\b2(\^\d+|[⁰¹²³⁴-⁹]+) ?- ?1$/,
    'ambiguous-number',
    RANGE_CURE,
  ],
];

export function reportDoubts(scanner: Scanner): void {
  // A true minus is no range dash, but normalizing has made a hyphen of it.
  const text = scanner.original.includes('10−') ? scanner.text.replace('10-', '10−') : scanner.text;
  for (const [pattern, code, message] of DOUBTS) {
    const match = pattern.exec(text);
    if (match) scanner.report(code, message, match.index, match.index + match[0].length);
  }
}
