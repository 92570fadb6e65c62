import { memoize } from '../../engine/internal.js';
import { create } from './create.js';

const EN_SPACE = '\u2002';

const supports = (property: string, value: string): boolean =>
  typeof CSS === 'object' && 'supports' in CSS && CSS.supports(property, value);

/** Whether a justified line can be kept from stretching ordinary spaces, which would open a hole in it. */
export const CAN_HOLD_SPACES = supports('text-justify', 'none');

/** Firefox searches generated content too, but leaves a ruby annotation out of a search and a copy. */
export const SPEAKS_IN_ANNOTATION = supports('-moz-appearance', 'none');

const prototypeFor = memoize((lang) => create(SPEAKS_IN_ANNOTATION ? 'rt' : 'span', { lang }));

/** What assistive technology gets in place of the drawing. As generated content, it is neither copied nor found. */
export function drawSpeech(speech: string, lang: string): Element {
  const text = CAN_HOLD_SPACES ? speech : speech.replace(/[ \xa0]/g, EN_SPACE);
  const element = prototypeFor(lang).cloneNode() as Element;
  element.setAttribute('data-speech', text);
  return element;
}
