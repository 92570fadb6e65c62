import { DATA, KILO_TO_PETA } from '../prefixes.js';
import type { UnitRecord } from '../records.js';

export const COMPUTING: readonly UnitRecord[] = [
  { name: 'bit', symbols: ['bit', 'b'], prefixes: DATA, dimension: 'information' },
  { name: 'byte', symbols: ['B'], prefixes: DATA, equals: '8 bit' },
  {
    name: 'bit per second',
    plural: 'bits per second',
    composed: true,
    symbols: ['bps'],
    prefixes: DATA,
    equals: 'bit / second',
  },
  { symbols: ['Bps'], prefixes: KILO_TO_PETA, equals: 'byte / second' },
  // With a capital K, it is 1000 or 1024.
  { name: 'kilobyte', composed: true, symbols: ['KB'], category: 'packaged', equals: '1000 byte' },
  { name: 'kilobit', composed: true, symbols: ['Kb', 'Kbit'], category: 'packaged', equals: '1000 bit' },
  {
    name: 'kilobit per second',
    plural: 'kilobits per second',
    composed: true,
    symbols: ['Kbps'],
    category: 'packaged',
    equals: '1000 bitpersecond',
  },
  { name: 'baud', plural: 'baud', symbols: ['Bd'], prefixes: KILO_TO_PETA, arbitrary: true },
  { name: 'erlang', symbols: ['E'], arbitrary: true },
  { symbols: ['FLOPS'], prefixes: KILO_TO_PETA, arbitrary: true },
  { symbols: ['MT/s'], category: 'packaged', arbitrary: true },
  { symbols: ['GT/s'], category: 'packaged', equals: '1000 mt/s' },
  {
    name: 'frame per second',
    plural: 'frames per second',
    composed: true,
    symbols: ['fps', 'FPS'],
    category: 'packaged',
    equals: 'hertz',
  },
];
