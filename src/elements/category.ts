import { invalidSetting } from '../engine/settings.js';
import { CATEGORIES, type Category } from '../engine/vocabulary/index.js';
import { report } from './report.js';

/** An element's category, or nothing, with a report, if it is not one of the six. */
export function checkCategory(element: HTMLElement & { category?: string }): Category | undefined {
  const typed = element.category?.trim().toLowerCase() || 'unit';
  const category = CATEGORIES.find((name) => name === typed);
  report(
    element,
    category ? [] : [invalidSetting(`“${typed}” is not a category: use ${CATEGORIES.join(', ')}.`)],
  );
  return category;
}
