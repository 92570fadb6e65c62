import { expandInPage } from '../../engine/extras/internal.js';
import { expandUnits as expandBySettings, type Diagnostic, type Settings } from '../../engine/index.js';
import { log } from '../report.js';
import { scopeOf } from '../scope.js';

/**
 * A formula, with each command of siunitx or ConTeXt replaced by its `toTeX`. With no settings, it follows the page's
 * defaults, labels and registered units. Diagnostics go to `report`, or else to the console.
 */
export function expandUnits(
  tex: string,
  settings?: Settings,
  report?: (diagnostic: Diagnostic) => void,
): string {
  // `formulas.map(expandUnits)` passes an index and the list.
  const tell = typeof report === 'function' ? report : ({ message }: Diagnostic) => log(message);
  const hasSettings = settings !== undefined && typeof settings !== 'number';
  if (hasSettings || typeof tex !== 'string' || typeof document === 'undefined')
    return expandBySettings(tex, settings, tell);
  const expansion = expandInPage(tex, scopeOf(document.body ?? document.documentElement).context);
  for (const diagnostic of expansion.diagnostics) tell(diagnostic);
  return expansion.tex;
}
