export { contextUnder } from './context.js';
export { rulingFor, skips, type Ruling } from './ruling.js';
