// Replaces the commands in a formula by TeX that needs no package.
import type { Context } from '../../context.js';
import { runPipeline } from '../../pipeline/stages.js';
import type { Diagnostic } from '../../support/diagnostic.js';
import { takeBareUnit } from './bare-units.js';
import { isNumber } from './numbers.js';
import { takeCommand, type Command } from './syntax.js';
import { Scanner, stretchOf } from './scanner.js';
import { toTeX } from './write.js';

export interface Expansion {
  tex: string;
  /** They index the formula as it was given. */
  diagnostics: Diagnostic[];
}

/** All that comes before the brace of an argument that is text. */
const OPENS_TEXT =
  /\\(?:text(?:rm|sf|tt|bf|md|it|up|sl|sc|normal)?|emph|[mhf]box|tag\*?|(?:short)?intertext|f?colorbox(?:\{[^{}]*\}){1,2}|raisebox\{[^{}]*\})\s*\{/y;
const OPENS_MATHEMATICS = /\\ensuremath\s*\{/y;

/** Comments, verbatim text and the name in a definition hold no command. */
const INERT = /%.*|\\verb\*?([^a-zA-Z\s]).*?\1|\\(?:[gex]?def|let|(?:re)?newcommand\*?\s*\{?)\s*\\[a-zA-Z]+/y;
const ANYTHING_ELSE = /\\[a-zA-Z]+|\\[^]?|\d|[^\\{}$%\d]+/y;

/** The physics package has a `\qty` too, which sets brackets around any formula. */
const isPhysics = ({ name, options, numbers: [first] }: Command): boolean =>
  name === 'qty' && !options && !/^[\d.,\s]*$/.test(first!.text) && !isNumber(first!);

/** In a definition, the number is not known yet. */
const hasParameter = ({ text }: Command): boolean => /[^\\]#\d/.test(text);

export function expandFormula(formula: string, context: Context): Expansion {
  const scanner = new Scanner(stretchOf(formula));
  const diagnostics: Diagnostic[] = [];
  /** For the formula and each brace that is open: whether it is in text. */
  const inText = [false];
  let tex = '';

  function typeset(source: string, end: number): string {
    const result = runPipeline(source, context, false);
    const offset = end - source.length;
    for (const each of result.diagnostics)
      diagnostics.push({ ...each, start: each.start + offset, end: each.end + offset });
    return toTeX(result);
  }

  /** With `parse-numbers=false`, the number is the author's own mathematics. */
  function expand(command: Command): string {
    const { options, numbers, unit, shape, text, end } = command;
    const others = options?.text.replace(/parse-numbers\s*=\s*false/, '');
    if (others === options?.text || shape !== 'number') return typeset(text, end);
    const symbols = unit ? `\\,${typeset(`\\si[${others}]{${unit.text}}`, end)}` : '';
    return `{${numbers[0]!.text}}${symbols}`;
  }

  const add = (mathematics: string): void => {
    tex += inText.at(-1) ? `\${${mathematics}}$` : `{${mathematics}}`;
  };

  /** Outside all braces, a dollar is the formula's own delimiter. */
  const switchMode = (): void => {
    if (inText.length > 1) inText.push(!inText.pop());
  };

  while (!scanner.atEnd) {
    const start = scanner.position;
    const command = scanner.attempt(() => {
      const taken = takeCommand(scanner);
      return taken && !isPhysics(taken) && !hasParameter(taken) ? taken : undefined;
    });
    if (command) {
      add(expand(command));
      continue;
    }
    const unit = /\d/.test(formula.charAt(start - 1))
      ? scanner.attempt(() => takeBareUnit(scanner, context.vocabulary))
      : undefined;
    if (unit) {
      add(`\\,${typeset(`\\si{${unit}}`, scanner.position + 1)}`);
      continue;
    }
    if (scanner.take(OPENS_TEXT)) inText.push(true);
    else if (scanner.take(OPENS_MATHEMATICS)) inText.push(false);
    else if (scanner.take(/\{/y)) inText.push(inText.at(-1)!);
    else if (scanner.take(/\}/y)) inText.splice(Math.max(inText.length - 1, 1));
    else if (scanner.take(/\$|\\[()]/y)) switchMode();
    else if (!scanner.take(INERT)) scanner.take(ANYTHING_ELSE);
    tex += scanner.since(start).text;
  }
  return { tex, diagnostics };
}

/** A page's own conversions are for its text: a formula is drawn once, and a result in brackets would be a factor in it. */
export const expandInPage = (formula: string, context: Context): Expansion =>
  expandFormula(formula, context.with({ system: undefined, to: undefined }));
