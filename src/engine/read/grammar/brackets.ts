import { LimitError, MAX_DEPTH } from '../../support/diagnostic.js';
import type { Prose } from '../../quantity/model.js';
import { typedIn, type Input } from '../cursor.js';
import type { Token } from '../../tokens/tokenize.js';

const OPENING_BRACKETS = ['(', '[', '{'];
const CLOSING_BRACKETS = [')', ']', '}'];
const OPERATORS = ['/', '*', '·', '^', '**', '_'];

function findOpenBracket(tokens: readonly Token[]): number | undefined {
  const open: number[] = [];
  tokens.forEach(({ text }, index) => {
    if (CLOSING_BRACKETS.includes(text)) open.pop();
    if (OPENING_BRACKETS.includes(text)) open.push(index);
    if (open.length > MAX_DEPTH) throw new LimitError(`Brackets nest over ${MAX_DEPTH} deep`, 'use fewer');
  });
  return open[0];
}

/** What an unclosed bracket holds is a guess, so all from its operator on stands as typed. */
export function splitAtOpenBracket(input: Input): { closed: Input; unclosed?: Prose } {
  const { tokens } = input;
  let index = findOpenBracket(tokens);
  if (index === undefined) return { closed: input };
  while (OPERATORS.includes(tokens[index - 1]?.text ?? '')) index--;
  const { start, spaced } = tokens[index]!;
  const span = { start, end: tokens.at(-1)!.end };
  return {
    closed: { ...input, tokens: tokens.slice(0, index) },
    unclosed: { prose: typedIn(input, span), kind: 'unclosed', spaced, span },
  };
}
