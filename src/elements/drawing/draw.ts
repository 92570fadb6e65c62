import { toSpeech, toText, type TypesetResult } from '../../engine/index.js';
import { mayRunLeftward, rowOf, styleOf } from '../../engine/internal.js';
import { create } from './create.js';
import { drawMath } from './math.js';
import { drawText } from './text.js';

/** Screen readers get the speech from generated content, which is neither copied nor found. */
function addSpeech(row: Element[], result: TypesetResult): void {
  // The gap before the unit can carry it, which saves a node.
  let speaker = row.find((element) => element.classList.contains('space'));
  if (!speaker) row.push((speaker = create('span')));
  speaker.setAttribute('data-speech', toSpeech(result));
  speaker.setAttribute('lang', result.lang);
}

/** The elements that show and speak a result. With `columns` there is only one, which a column can move. */
export function draw(result: TypesetResult): Element[] {
  const { tree, settings } = result;
  const row = settings.alternative === 'mathematics' ? [drawMath(tree)] : drawText(rowOf(tree));
  // Isolating a number slows layout, so it is done only where words could turn it round.
  if (mayRunLeftward(toText(result))) {
    for (const element of row)
      if (element.getAttribute('part') === 'number') element.setAttribute('dir', 'ltr');
  }
  addSpeech(row, result);

  const style = styleOf(settings);
  if (!style && !settings.columns) return row;
  const wrapper = create('span', {}, ...row) as HTMLElement;
  wrapper.style.cssText = style;
  return [wrapper];
}
