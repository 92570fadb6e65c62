export { convertPhrase } from './convert.js';
export { firstValueOf } from './first-value.js';
export { requestOf } from './request.js';
