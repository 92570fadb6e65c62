// What `system` converts to.
import type { SystemName } from '../../settings/declarations.js';
import type { Family, Measured, Preferences, System } from './records.js';

export const SYSTEMS = {
  metric: { family: 'metric' },
  us: { family: 'us' },
  uk: {
    family: 'metric',
    exceptions: {
      length: [{ from: ['km'], to: 'mi' }, { from: ['mi'] }],
      speed: [{ from: ['km/h', 'kph'], to: 'mph' }, { from: ['mph', 'mi/h'] }],
      pace: [{ from: ['min/mi'] }],
      perForce: [{ from: ['mi/kWh'] }],
    },
  },
} as const satisfies Record<SystemName, System>;

export const PREFERENCES: Record<Family, Preferences> = {
  // Metric units that are missing here are left alone, since everyone writes them: mg, µm, W, kWh, mg/L, kg/m².
  us: {
    length: [
      { from: ['km'], to: 'mi' },
      { from: ['m'], below: '3 m', to: 'ft in' },
      { from: ['m'], to: 'ft' },
      { from: ['dm', 'cm', 'mm'], to: 'in' },
    ],
    area: [
      { from: ['km²'], to: 'mi²' },
      { from: ['ha', 'dunam', 'ares'], to: 'ac' },
      { from: ['m²'], to: 'ft²' },
      { from: ['dm²', 'cm²', 'mm²'], to: 'in²' },
    ],
    volume: [
      { from: ['km³'], to: 'mi³' },
      { from: ['m³'], to: 'ft³' },
      { from: ['dm³', 'cm³', 'cc', 'mm³'], to: 'in³' },
      { from: ['kL', 'hL', 'L'], to: 'US gal' },
      { from: ['dL', 'cL', 'mL', 'metric cup'], to: 'US fl oz' },
    ],
    mass: [
      { from: ['tonne'], to: 'short ton' },
      { from: ['kg', 'quintal', 'jin'], to: 'lb' },
      { from: ['hg', 'dag', 'g'], to: 'oz' },
    ],
    temperature: [{ from: ['°C'], to: '°F' }],
    speed: [{ from: ['km/h', 'kph'], to: 'mph' }],
    pace: [{ from: ['min/km'], to: 'min/mi' }],
    flow: [
      { from: ['L/min'], to: 'US gal/min' },
      { from: ['L/h'], to: 'US gal/h' },
    ],
    pressure: [
      { from: ['MPa', 'kPa', 'bar', 'kgf/cm²', 'N/mm²'], to: 'psi' },
      // Those of weather reports.
      { from: ['hPa', 'mbar'], to: 'inHg' },
    ],
    force: [
      { from: ['kN', 'N', 'kgf'], to: 'lbf' },
      { from: ['kWh/100 km'], to: 'mi/kWh' },
      { from: ['Wh/km'], to: 'Wh/mi' },
    ],
    energy: [
      { from: ['kN m', 'kNm', 'N m', 'Nm', 'kgf m'], to: 'lbf ft' },
      { from: ['N cm'], to: 'lbf in' },
    ],
    power: [{ from: ['kW', 'metric horsepower'], to: 'hp' }],
    fuelUse: [{ from: ['L/100 km', 'km/L'], to: 'US mpg' }],
    massPerLength: [
      { from: ['g/km'], to: 'g/mi' },
      { from: ['kg/m'], to: 'lb/ft' },
    ],
    massPerArea: [
      { from: ['g/m²'], to: 'oz/yd²' },
      { from: ['kg/ha'], to: 'lb/ac' },
      { from: ['t/ha'], to: 'short ton/ac' },
    ],
    density: [{ from: ['kg/m³'], to: 'lb/ft³' }],
  },
  metric: {
    length: [
      { from: ['in'], below: '1 in', to: 'mm' },
      { from: ['in'], to: 'cm' },
    ],
    area: [{ from: ['ft²'], to: 'm²' }],
    volume: [
      { from: ['metric cup'], to: 'mL' },
      { from: ['in³'], to: 'cm³' },
      { from: ['ft³'], to: 'm³' },
    ],
    speed: [{ from: ['ft/min'], to: 'm/s' }],
    flow: [{ from: ['ft³/s'], to: 'm³/s' }],
    pressure: [
      { from: ['inHg'], to: 'hPa' },
      { from: ['lbf/in²'], to: 'kPa' },
    ],
    energy: [{ from: ['lbf ft', 'ft lbf', 'lbf in', 'in lbf'], to: 'N m' }],
    power: [
      { from: ['Btu/h'], below: '3000 Btu/h', to: 'W' },
      { from: ['Btu/h'], to: 'kW' },
    ],
    perForce: [{ from: ['mi/kWh'], to: 'kWh/100 km' }],
  },
};

/** A foreign unit that has no preference goes to the nearest of these. They are in order, from the smallest. */
export const EVERYDAY_UNITS: Record<Family, Partial<Record<Measured, readonly string[]>>> = {
  metric: {
    length: ['µm', 'cm', 'm', 'km'],
    area: ['mm²', 'cm²', 'm²', 'ha', 'km²'],
    volume: ['mL', 'L', 'm³'],
    mass: ['mg', 'g', 'kg', 'tonne'],
    temperature: ['°C'],
    speed: ['km/h'],
    fuelUse: ['L/100 km'],
    flow: ['L/min', 'm³/h'],
    pressure: ['Pa', 'kPa', 'MPa'],
    force: ['N', 'kN'],
    energy: ['N m', 'J', 'kJ', 'MJ'],
    power: ['W', 'kW'],
    illuminance: ['lx'],
  },
  us: {
    length: ['in', 'ft', 'mi'],
    area: ['in²', 'ft²', 'ac'],
    volume: ['US fl oz', 'US gal'],
    mass: ['oz', 'lb', 'short ton'],
    speed: ['mph'],
    fuelUse: ['US mpg'],
    flow: ['US gal/min'],
    pressure: ['psi'],
    force: ['lbf'],
    power: ['hp'],
  },
};

const SHARED = ['barrel', 'mmbbl', 'mmb', 'bpd', 'bph', 'rankine'];

/** Whether metric countries use a customary unit as well, by its internal name. */
export const isShared = (name: string): boolean => name.endsWith('spoon') || SHARED.includes(name);

/** Rates of these are doses, which are metric everywhere: mL/h, g/d. */
export const DOSES = ['mL', 'g'];
