// Some of a diagnostic's cures need markup. An Author needs those that the editor has a control for.
import type { Diagnostic } from '../../../engine/index.js';
import type { Advice, Site } from './site.js';

/** By what a cure needs, the advice that takes its place. A cure that needs anything else is left out. */
const ADVICE: Partial<Record<string, Advice>> = {
  order: 'writePlainNumber',
  subject: 'chooseSubject',
  to: 'giveUnit',
  via: 'giveFact',
  temperature: 'sayIfChange',
  markdown: 'removeFormatting',
};

/** The settings that have a field in the box. */
const FIELDS: Partial<Record<string, keyof Site['words']>> = { to: 'convertTo', via: 'via' };

export function forAuthor(diagnostic: Diagnostic, words: Site['words']): string {
  const { message, cause, cures = [], setting = '' } = diagnostic;
  if (cause === undefined) return message;
  const field = FIELDS[setting];
  const problem = field ? cause.replace(new RegExp(`${setting}$`), `“${words[field]}”`) : cause;
  const plain = cures.filter(({ needs }) => needs === undefined).map(({ text }) => text);
  if (plain.length === cures.length) return problem + message.slice(cause.length);

  const advice = new Set(cures.flatMap(({ needs = '' }) => ADVICE[needs] ?? []));
  if (plain.length === 0 && advice.size === 0) advice.add('useSymbol');
  const first = plain.length === 0 ? `${problem}.` : `${problem}: ${plain.join(', or ')}.`;
  return [first, ...[...advice].map((name) => words[name])].join(' ');
}
