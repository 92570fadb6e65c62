import type { Diagnostic } from '../../engine/index.js';
import { asText, invalidValue, wrongType, type ReaderSystem } from '../../engine/internal.js';

const SYSTEMS: ReaderSystem[] = ['none', 'metric', 'us', 'uk'];

export const isSystem = (name: unknown): name is ReaderSystem => SYSTEMS.includes(name as ReaderSystem);

/** Those that a `<units-switch>` lists, in its order. Nothing where it leaves the reader no choice. */
export function checkSystems(given: unknown, problems: Diagnostic[]): ReaderSystem[] | undefined {
  const cure = `two or more of ${SYSTEMS.join(', ')}`;
  const text = asText(given);
  if (text === undefined) problems.push(wrongType('systems', given, cure));
  const names = [...new Set(text?.toLowerCase().match(/[^\s,]+/g))];
  const systems = names.filter(isSystem);
  const faults = names.length === 1 ? names : names.filter((name) => !isSystem(name));
  for (const name of faults) problems.push(invalidValue('systems', name, { cures: [`use ${cure}`] }));
  return systems.length > 1 ? systems : undefined;
}
