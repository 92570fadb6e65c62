import type { Context } from '../../context.js';

/** What the text around a quantity asks of its conversion. */
export interface Circumstances {
  /** It follows a word such as “about”. */
  isHedged?: boolean;
  /** It stands inside the author's brackets. */
  isInBrackets?: boolean;
  /** The author's text stands outside the element, which shows only the result, in its brackets. */
  showsResultAlone?: boolean;
  /** The `to` of a rule, which acts only if it is of the system asked for. */
  ruleTargets?: string;
  /** The `via` is a rule's. */
  hasRuleVia?: boolean;
}

/** The context of one quantity in a text. */
export interface ContextInText extends Context {
  circumstances?: Circumstances;
}
