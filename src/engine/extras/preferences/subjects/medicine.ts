import type { Preference, Subject } from '../records.js';
import { ANGLES, warmthBy } from '../things/degrees.js';

/** A tenth of a degree makes a fever: 38 °C is 100.4 °F. The second preference is for what has an uncertainty. */
function bodyTemperature(from: string, to: string): Preference[] {
  const preference = { from: [from], atLeast: '30 °C', below: '45 °C', to };
  return [{ ...preference, steps: ['0.1'] }, preference];
}

const bodyHeight = { atLeast: '45 cm', below: '250 cm' };
const bodyWeight = { atLeast: '1 kg', below: '400 kg' };

export const medicine: Subject = {
  means: { F: 'fahrenheit', C: 'celsius' },
  prose: ['F', 'C', 'g', 'pounds'],
  things: [...ANGLES, ...warmthBy('temperature', 'clause')],
  leaves: 'unlisted',
  prefers: {
    us: {
      temperature: bodyTemperature('°C', '°F'),
      length: [
        // A baby's length is in inches alone.
        { from: ['cm', 'm'], ...bodyHeight, below: '100 cm', to: 'in' },
        { from: ['cm', 'm'], ...bodyHeight, to: 'ft in' },
      ],
      mass: [
        { from: ['kg', 'st'], ...bodyWeight, to: 'lb' },
        // A weight at birth.
        { from: ['g'], ...bodyWeight, below: '7 kg', to: 'lb oz' },
      ],
    },
    metric: {
      temperature: bodyTemperature('°F', '°C'),
      length: [{ from: ['ft', 'in'], ...bodyHeight, to: 'cm' }],
      mass: [{ from: ['lb', 'st'], ...bodyWeight, to: 'kg' }],
    },
  },
};
