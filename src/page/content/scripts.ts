// Raised and lowered text: powers, qualifiers and footnote marks.
import { lowerDigits, superscript, textOf } from '../../engine/internal.js';
import { isBlank, markupDoubt, restore, takenByMarkdown, type Markup, type Rule } from './markup.js';

const POWER = /^[-+]?[\d.,/]*$/;

const scriptOf = ({ text }: Markup): string => text.trim().replace(/^[-−–‑]\s*/, '-');

function isFootnote({ tag, attributes, text, before, holds }: Markup): boolean {
  const marks = `${attributes.get('class') ?? ''} ${attributes.get('role') ?? ''}`;
  if (tag === 'sup') return holds('a') || /footnote|noteref/.test(marks);
  if (tag !== 'a' || !/^\[?\d+\]?$/.test(text.trim()) || isBlank(before)) return false;
  return holds('sup') || /footnote|noteref/.test(marks) || (attributes.get('href') ?? '').startsWith('#');
}

/** `5 m[^2]` is no area. */
export const footnote: Rule = (markup) => {
  if (!isFootnote(markup)) return undefined;
  const mark = `[${markup.text.trim().replace(/^\[|\]$/g, '')}]`;
  const cause = `${mark} is a footnote mark, not a number or a power`;
  return { instead: ` ${mark} `, doubt: markupDoubt(cause, 'move it after the end tag') };
};

/** A power, or what an extension made of the carets in `m^2/s^2` and `10^3-10^4`. */
export const raised: Rule = (markup) => {
  if (markup.tag !== 'sup') return undefined;
  const script = scriptOf(markup);
  if (script === '') return { instead: '' };
  if (/^[o°º]$/.test(script)) return { instead: '°' };
  const nextPower = POWER.test(script) ? /^\d/ : /^[-−+({]?\d/;
  if (nextPower.test(markup.after)) return restore(markup, '^');
  return { instead: textOf([superscript(script)]) };
};

/** The second end of a range starts with a digit, and may repeat the unit of the first. */
function endsRange(script: string, before: string): boolean {
  const unit = /^-?\d[\d.,]*\s*(\D+)$/.exec(script)?.[1];
  return unit !== undefined && (/\d$/.test(before) || before.endsWith(unit));
}

/** A qualifier, or what an extension made of the tildes in `5~7kg,8~9kg`. */
export const lowered: Rule = (markup) => {
  const { tag, before, after } = markup;
  if (tag !== 'sub') return undefined;
  const script = scriptOf(markup);
  if (script === '') return { instead: '' };
  if (/^\d/.test(after) || endsRange(script, before)) return restore(markup, '~');

  // Digits stay lowered, so that CO₂ can be shown as typed.
  const instead = /^\d+$/.test(script) ? lowerDigits(script) : `_{${script}}`;
  const followsNumber = /\d$/.test(before) && /^\d/.test(script);
  return { instead, doubt: followsNumber ? takenByMarkdown(tag, '~') : undefined };
};
