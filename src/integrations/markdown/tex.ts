// Markdown would take the backslash out of `\num{1\,000}`, which siunitx then reads as 1.000.
import { commandStartingAt, findCommands } from '../../engine/extras/internal.js';

/** What is Markdown's to read, even in a command: a character reference, a code span, a tag or the end of a line. */
const MARKDOWNS = /&[#\w]+;|`|<[a-z/!]|\n/i;

/** The command of siunitx or ConTeXt that starts at an index, if Markdown is to leave it as it stands. */
export function commandAt(text: string, index: number): string | undefined {
  const command = commandStartingAt(text, index);
  return command && !MARKDOWNS.test(command) ? command : undefined;
}

export const hasMacro = (content: string): boolean => /(?<!\\)\\[a-zA-Z]{2}/.test(content);

/** In a quantity that has a macro, `\,` and its like are TeX's spaces, and no escapes. */
export const isTeXSpace = (escape: string, content: string): boolean =>
  /^\\[,;:!]$/.test(escape) && hasMacro(content);

/** Changes a text outside its commands. */
export function outsideCommands(text: string, change: (stretch: string) => string): string {
  let changed = '';
  let done = 0;
  for (const { start, end } of findCommands(text)) {
    if (!commandAt(text, start)) continue;
    changed += change(text.slice(done, start)) + text.slice(start, end);
    done = end;
  }
  return changed + change(text.slice(done));
}
