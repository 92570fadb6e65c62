import { toSpeech, toText, type TypesetResult } from '../../engine/core.js';
import { hasTabularDigits, mayRunLeftward, rowOf, styleOf } from '../../engine/internal.js';
import { create } from './create.js';
import { drawMath } from './math.js';
import { drawSpeech } from './speech.js';
import { drawText } from './text.js';

/** Keeps right-to-left words from turning a number round, and the speech from deciding which way all runs. */
function isolate(row: Element[]): void {
  for (const element of row.flatMap((outer) => [outer, ...outer.children])) {
    if (element.matches('[part=number], [data-speech]')) element.setAttribute('dir', 'ltr');
  }
}

/** The elements that show and speak a result. With `columns` there is only one, which a column can move. */
export function draw(result: TypesetResult): Element[] {
  const { tree, settings, lang, tooltip } = result;
  const speech = toSpeech(result);
  // A browser without MathML would show 10³ as 103.
  const isMath = settings.alternative === 'mathematics' && typeof MathMLElement === 'function';
  const row = isMath ? [drawMath(tree)] : drawText(rowOf(tree));
  row.push(drawSpeech(speech, lang));
  // Isolating slows layout, so it is done only where it is needed.
  if (mayRunLeftward(toText(result) + speech)) isolate(row);

  const style = styleOf(settings);
  const isTabular = hasTabularDigits(result);
  if (!style && !isTabular && !tooltip) return row;
  const wrapper = create('span', isTabular ? { class: 'tabular' } : {}, ...row) as HTMLElement;
  if (style) wrapper.style.cssText = style;
  if (tooltip) wrapper.title = tooltip;
  return [wrapper];
}
