export type NodeKind =
  // Runs of text, told apart for MathML.
  | 'digits'
  | 'symbol'
  | 'words'
  // Gaps, named for the custom property that sets their width.
  | 'space'
  | 'separator'
  | 'group'
  | 'gap'
  /** Text with ordinary spaces, where a line may end. */
  | 'break'
  /** Room for `shown`, which stays unseen. */
  | 'blank'
  | 'raised'
  /** `shown`, raised or lowered beside the node before. */
  | 'sup'
  | 'sub'
  /** Where a table column lines up. */
  | 'point'
  // The parts that a page can style.
  | 'number'
  | 'unit'
  // Two rows, one above the other, with or without a rule.
  | 'fraction'
  | 'limits'
  | 'row'
  /** Text that is copied but not drawn, such as the solidus that a rule stands for. */
  | 'copy';

/** One piece of a typeset quantity. Every output is drawn from these, and decides nothing. */
export interface TypesetNode {
  kind: NodeKind;
  /** Its plain text. Without it, that of its children. */
  text?: string;
  /** What is heard, if not its text. */
  spoken?: string;
  /** What is drawn, if not its text. */
  shown?: string;
  /** A gap's width, in eighteenths of an em. */
  size?: number;
  children?: TypesetNode[];
}

export const NO_BREAK_SPACE = '\xa0';

export const GAP_SIZES = { normal: 4, small: 3, medium: 4, big: 5, none: 0 };

export const leaf = (kind: NodeKind, text: string, spoken?: string, shown?: string): TypesetNode => ({
  kind,
  text,
  spoken,
  shown,
});

export const unbroken = (text: string): string => text.replace(/ /g, NO_BREAK_SPACE);

export const gap = (kind: NodeKind = 'gap', size = GAP_SIZES.normal, text = NO_BREAK_SPACE): TypesetNode => ({
  kind,
  text,
  // A grouped number is heard as one number.
  spoken: kind === 'group' ? '' : undefined,
  size,
});

export const branch = (kind: NodeKind, children: TypesetNode[], spoken?: string): TypesetNode => ({
  kind,
  spoken,
  children,
});

/** `over` above `under`. `inline` is how `under` follows on one line, with what sets it off: `/(K⋅mol)`. */
export function stack(
  kind: NodeKind,
  over: TypesetNode[],
  under: TypesetNode[],
  inline: TypesetNode[],
): TypesetNode {
  const [text, lower] = [textOf(inline), textOf(under)];
  const start = text.lastIndexOf(lower);
  const rows = [
    branch('row', [...over, leaf('copy', text.slice(0, start))]),
    branch('row', [...under, leaf('copy', text.slice(start + lower.length))]),
  ];
  return branch(kind, rows, speechOf([...over, ...inline]));
}

export function superscript(power: string, spoken?: string): TypesetNode {
  const shown = power.replace('-', '−');
  const text = /^[-+]?\d*$/.test(power)
    ? power.replace(/./g, (character) => '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺'['0123456789-+'.indexOf(character)]!)
    : `^(${shown})`;
  return leaf('sup', text, spoken, shown);
}

export function textOf(nodes: readonly TypesetNode[]): string {
  let text = '';
  for (const node of nodes) text += node.text ?? textOf(node.children!);
  return text;
}

export function speechOf(nodes: readonly TypesetNode[]): string {
  let speech = '';
  for (const node of nodes) speech += node.spoken ?? node.text ?? speechOf(node.children!);
  return speech;
}
