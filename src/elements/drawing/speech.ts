import { memoize } from '../../engine/internal.js';
import { create } from './create.js';

const EN_SPACE = '\u2002';

/** Whether a justified line can be kept from stretching ordinary spaces, which would open a hole in it. */
const canHoldSpaces = typeof CSS === 'object' && 'supports' in CSS && CSS.supports('text-justify', 'none');

const prototypeFor = memoize((lang) => create('span', { lang }));

/** What assistive technology gets in place of the drawing. As generated content, it is neither copied nor found. */
export function drawSpeech(speech: string, lang: string): Element {
  const text = canHoldSpaces ? speech : speech.replace(/[ \xa0]/g, EN_SPACE);
  const element = prototypeFor(lang).cloneNode() as Element;
  element.setAttribute('data-speech', text);
  return element;
}
