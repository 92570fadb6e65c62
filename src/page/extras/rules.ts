// What a `<units-rule>` declares, and what is wrong with it.
import type { Diagnostic } from '../../engine/index.js';
import { wordsIn } from '../../engine/extras/internal.js';
import { asText, invalidSetting, runPipeline, wrongType } from '../../engine/internal.js';
import type { Page } from '../page.js';
import { resolveRule, type RuleDeclaration } from '../rules.js';
import type { Given } from '../tree.js';

const WORDS = 'words or phrases with commas, as in words="teff, teff flour"';

export function declareRule(words: unknown, skip: boolean, given: Given): RuleDeclaration {
  const phrases = (asText(words) ?? '').split(/[,、，]/).map((phrase) => phrase.trim());
  return { kind: 'rule', words: phrases.filter((phrase) => phrase !== ''), skip, given };
}

function checkWords(given: unknown, { words }: RuleDeclaration): Diagnostic[] {
  if (asText(given) === undefined) return [wrongType('words', given, WORDS)];
  if (words.length === 0) return [invalidSetting('<units-rule> has no words', `give it ${WORDS}`)];
  return words
    .filter((phrase) => !wordsIn(phrase).some((word) => /[\p{L}\p{N}]/u.test(word)))
    .map((phrase) => invalidSetting(`“${phrase}” is not valid for words`, `use ${WORDS}`));
}

/** A rule reports its own faults once, so that the quantities that it holds for need not. */
export function checkRule(words: unknown, declaration: RuleDeclaration, page: Page): Diagnostic[] {
  const problems = checkWords(words, declaration);
  const { settings, skip } = resolveRule(declaration, page, problems);
  if (problems.length === 0 && !skip && Object.keys(settings).length === 0) {
    const cure = 'give it skip, or a setting such as to, via or system';
    return [invalidSetting(`The rule for “${declaration.words.join(', ')}” does nothing`, cure)];
  }
  // Units are read only when something is typeset.
  const { context } = page.scopeFor({ settings, problems: [], lang: '', own: [] });
  return [...problems, ...runPipeline('', context, false).diagnostics];
}
