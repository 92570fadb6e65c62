import { toSpeech, toText, type TypesetResult } from '../../engine/core.js';
import { hasTabularDigits, mayRunLeftward, rowOf, styleOf } from '../../engine/internal.js';
import { create } from './create.js';
import { drawMath } from './math.js';
import { drawSpeech } from './speech.js';
import { drawText } from './text.js';

/** What is seen, and what is heard in its place. */
export interface Drawing {
  /** It holds the whole quantity, so that a column can move it and a test can find it by its text. */
  seen: HTMLElement;
  heard: Element;
}

/** Keeps right-to-left words from turning a number round, and the speech from deciding which way all runs. */
function isolate({ seen, heard }: Drawing): void {
  for (const element of [...seen.querySelectorAll('span[part=number]'), heard])
    element.setAttribute('dir', 'ltr');
}

let prototype: Element | undefined;

export function draw(result: TypesetResult, host: Element): Drawing {
  const { tree, settings, lang, tooltip } = result;
  const speech = toSpeech(result);
  // A browser without MathML would show 10³ as 103.
  const isMath = settings.alternative === 'mathematics' && typeof MathMLElement === 'function';
  prototype ??= create('span', { 'aria-hidden': 'true', translate: 'no' });
  const seen = prototype.cloneNode() as HTMLElement;
  seen.append(...(isMath ? drawMath(tree, host.closest('math') !== null) : drawText(rowOf(tree))));
  const style = styleOf(settings);
  if (style) seen.style.cssText = style;
  if (hasTabularDigits(result)) seen.className = 'tabular';
  if (tooltip) seen.title = tooltip;

  const drawing = { seen, heard: drawSpeech(speech, lang) };
  // Isolating slows layout, so it is done only where it is needed.
  if (mayRunLeftward(toText(result) + speech)) isolate(drawing);
  return drawing;
}
