/** Every script that runs from right to left is within these ranges. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** Whether a text has words that could turn a number beside them round. */
export const mayRunLeftward = (text: string): boolean => RIGHT_TO_LEFT.test(text);
