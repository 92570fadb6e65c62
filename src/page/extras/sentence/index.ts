// What the words beside a quantity mean for its conversion.
import type { TypesetResult } from '../../../engine/index.js';
import { runPipeline } from '../../../engine/internal.js';
import { scan, typesetMention, valueOfMention, type Mention } from '../../../engine/extras/internal.js';
import type { Scope } from '../../page.js';
import type { Sentence } from './beside.js';

function mentionIn(text: string, { context }: Scope, { before, after }: Sentence): Mention {
  const known = [{ start: before.length, end: before.length + text.length }];
  return scan(before + text + after, context, { known, isKnownOnly: true })[0]!;
}

export function typesetInSentence(text: string, scope: Scope, findSentence: () => Sentence): TypesetResult {
  const { to, system } = scope.settings;
  if (to === undefined && system === undefined) return runPipeline(text, scope.context, false);
  return typesetMention(mentionIn(text, scope, findSentence()), scope.context);
}

export function valueInSentence(text: string, scope: Scope, sentence: Sentence, unit?: string): number {
  return valueOfMention(mentionIn(text, scope, sentence), scope.context, unit ?? '');
}
