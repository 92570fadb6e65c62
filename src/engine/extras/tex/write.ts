// The tree as TeX, with only what KaTeX, MathJax, Temml and LaTeX all know.
import type { TypesetResult } from '../../typeset/result.js';
import type { NodeKind, TypesetNode } from '../../typeset/tree.js';

/**
 * Characters that are set in mathematics. TeX's own special ones are among them, as MathJax 3 shows any escape in
 * text as it stands.
 */
const IN_MATHEMATICS = new Map(
  Object.entries({
    '\\': '\\backslash',
    '{': '\\{',
    '}': '\\}',
    $: '\\$',
    '&': '\\&',
    '#': '\\#',
    '%': '\\%',
    _: '\\_',
    '^': '\\hat{\\enspace}',
    '~': '\\sim',
    '<': '<',
    '>': '>',
    '|': '|',
    '"': "{}''",
    '−': '-',
    '±': '\\pm',
    '∓': '\\mp',
    '×': '\\times',
    '⋅': '\\cdot',
    '·': '\\cdot',
    '√': '\\surd',
    '≤': '\\leq',
    '⩽': '\\leq',
    '≥': '\\geq',
    '⩾': '\\geq',
    '≪': '\\ll',
    '≫': '\\gg',
    '≲': '\\lesssim',
    '≳': '\\gtrsim',
    '∼': '\\sim',
    '≈': '\\approx',
    '≃': '\\simeq',
    '≅': '\\cong',
    '≠': '\\neq',
    '…': '\\ldots',
    '°': '{}^{\\circ}',
    '′': "{}'",
    '″': "{}''",
    '☉': '\\odot',
    '⊙': '\\odot',
    '⊕': '\\oplus',
    ℓ: '\\ell',
    ℏ: '\\hbar',
    // KaTeX has no upright one.
    µ: '\\mathrm{\\mu}',
    μ: '\\mathrm{\\mu}',
    Ω: '\\mathrm{\\Omega}',
    Δ: '\\mathrm{\\Delta}',
  }),
);

const GAPS: Record<number, string | undefined> = { 3: '\\,', 4: '\\:', 5: '\\;' };

/** The tree holds every gap, so braces take away the room that TeX gives these. */
const SPACED = /^[-+=,:;<>~−±∓×⋅·≤⩽≥⩾≪≫≲≳∼≈≃≅≠…☉⊙⊕]$/;

const unspaced = (character: string, tex: string): string => (SPACED.test(character) ? `{${tex}}` : tex);

const PIECE = /[⁺⁻]?[⁰¹²³⁴-⁹]+|[₀-₉]+|[¼-¾⅐-⅞]|[^]/gu;

function writeSpecial(piece: string): string | undefined {
  const known = IN_MATHEMATICS.get(piece);
  if (known) return unspaced(piece, known);
  const plain = piece.normalize('NFKC').replace('−', '-');
  if (/^[⁺⁻⁰¹²³⁴-⁹]/.test(piece)) return `{}^{${plain}}`;
  if (/^[₀-₉]/.test(piece)) return `{}_{${plain}}`;
  return /^[¼-¾⅐-⅞]/.test(piece) ? `{\\textstyle\\frac{${plain.replace('⁄', '}{')}}}` : undefined;
}

/** TeX would make a dash of two hyphens, and other marks of two quotes. */
const LIGATURE = /^(--|''|``|[!?]`|,,)$/;

/** Text stays text: nothing in it can act as TeX. */
function writeText(text: string): string {
  let tex = '';
  let run = '';
  const endRun = (): void => {
    if (run) tex += `\\textrm{${run}}`;
    run = '';
  };
  for (const piece of text.replace(/\s/g, ' ').replace(/\p{C}/gu, '').match(PIECE) ?? []) {
    const special = writeSpecial(piece);
    if (special !== undefined || LIGATURE.test(run.slice(-1) + piece)) endRun();
    if (special === undefined) run += piece;
    else tex += special;
  }
  endRun();
  return tex;
}

const writeSymbols = (text: string): string =>
  text.replace(/([\d.]+)|([a-zA-Z]+)|[^\d.a-zA-Z]+/g, (piece, digits?: string, letters?: string) => {
    if (digits) return digits;
    if (letters) return `\\mathrm{${letters}}`;
    return /^[,/:;()[\]+=]$/.test(piece) ? unspaced(piece, piece) : writeText(piece);
  });

/** A sign that opens a script has no room to take away. */
const writeScript = (nodes: TypesetNode[]): string =>
  writeRow(nodes).replace(/^\{([-+]|\\odot|\\oplus)\}/, '$1');

function writeNode(node: TypesetNode): string {
  const { kind, text = '', shown = '', size = 0, children = [] } = node;
  const [first = '', second = ''] = ['fraction', 'limits'].includes(kind) ? children.map(writeNode) : [];
  switch (kind) {
    case 'digits':
    case 'symbol':
    case 'operator':
      return writeSymbols(text);
    case 'words':
    case 'break':
      return writeText(text);
    case 'space':
    case 'separator':
    case 'group':
    case 'gap':
      return GAPS[size] ?? `\\mkern${size}mu `;
    case 'blank':
      return `\\phantom{${writeSymbols(shown)}}`;
    case 'raised':
      return `\\phantom{{}^{${writeSymbols(shown)}}}`;
    case 'sup':
      return `^{${writeScript(children)}}`;
    case 'sub':
      return `_{${writeScript(children)}}`;
    case 'root':
      return `\\sqrt{${writeRow(children.slice(1))}}`;
    case 'vulgar':
      return `{\\textstyle\\frac{${children[0]!.text}}{${children[2]!.text}}}`;
    case 'fraction':
      return `\\frac{${first}}{${second}}`;
    case 'limits':
      return `{}^{${first}}_{${second}}`;
    case 'implied':
    case 'copy':
    case 'stop':
      return '';
    default:
      return writeRow(children);
  }
}

/** What a power or a subscript can stand on, if it has none of its own. */
const BASES: NodeKind[] = ['digits', 'symbol', 'brackets', 'root'];

function writeRow(nodes: readonly TypesetNode[]): string {
  let tex = '';
  let free: NodeKind[] = [];
  for (const node of nodes) {
    const { kind } = node;
    const written = writeNode(node);
    if (kind === 'sup' || kind === 'sub') {
      if (!free.includes(kind)) tex += '{}';
      free = free.filter((other) => other !== kind);
    } else {
      free = BASES.includes(kind) && written && !/([_^]\{[^{}]*\}|')$/.test(written) ? ['sup', 'sub'] : [];
    }
    tex += written;
  }
  return tex;
}

/** TeX for a formula. */
export const toTeX = ({ tree }: TypesetResult): string => writeRow(tree);
