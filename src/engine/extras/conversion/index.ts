export { convertPhrase } from './phrase.js';
export { firstValueOf } from './first-value.js';
export { requestOf } from './target/request.js';
