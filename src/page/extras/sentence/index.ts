// What the words beside a quantity mean for its conversion.
import { toNumber, toText, type Diagnostic, type TypesetResult } from '../../../engine/index.js';
import { addDiagnostics, runPipeline } from '../../../engine/internal.js';
import type { Scope } from '../../page.js';
import { isConvertedByAuthor } from './authors-conversion.js';
import type { Sentence } from './beside.js';
import { senseOf } from './temperature-sense.js';
import type { Sense } from './temperature-wordings.js';
import { areAlike, asDifference, unconverted } from './variants.js';
import { trimSentence } from './words.js';

const DOUBTS: Partial<Record<Sense, string>> = {
  open: 'it may be a change of temperature. Set temperature to difference or absolute',
  negative: 'its sign stands outside it. Write the minus inside',
};

const senseIn = (text: string, { settings }: Scope, sentence: Sentence): Sense =>
  settings.temperature ? 'temperature' : senseOf(text, sentence);

function notConverted(text: string, reason: string): Diagnostic {
  const message = `“${text.trim()}” is not converted: ${reason}.`;
  return { code: 'not-converted', message, start: 0, end: text.length };
}

export function typesetInSentence(text: string, scope: Scope, findSentence: () => Sentence): TypesetResult {
  const typeset = ({ context }: Scope): TypesetResult => runPipeline(text, context, false);
  const alone = typeset(scope);
  if (scope.settings.to === undefined && scope.settings.system === undefined) return alone;
  const asWritten = typeset(unconverted(scope));
  if (areAlike(alone, asWritten)) return alone;

  const sentence = findSentence();
  if (isConvertedByAuthor(text, scope, trimSentence(sentence))) return asWritten;
  const sense = senseIn(text, scope, sentence);
  if (sense === 'temperature') return alone;
  const change = typeset(asDifference(scope));
  const doubt = DOUBTS[sense];
  // Only a temperature comes out differently.
  if (!doubt || toText(change) === toText(alone)) return change;
  return addDiagnostics(asWritten, [notConverted(text, doubt)]);
}

/** As `toNumber`, but a change of temperature counts as one, and one that may be either has no value. */
export function valueInSentence(
  text: string,
  scope: Scope,
  digitsOnly: boolean,
  sentence: Sentence,
  unit?: string,
): number {
  const valueIn = ({ context }: Scope): number => toNumber(runPipeline(text, context, digitsOnly), unit);
  const alone = valueIn(scope);
  const sense = senseIn(text, scope, sentence);
  if (sense === 'temperature') return alone;
  const change = valueIn(asDifference(scope));
  return sense === 'difference' || change === alone ? change : NaN;
}
