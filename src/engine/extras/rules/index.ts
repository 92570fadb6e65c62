export { contextUnder, type Situation } from './context.js';
export { rulingFor, skips, vouches, type Place, type Ruling } from './ruling.js';
