import type { Context } from '../../context.js';
import type { Converter, Extras } from '../../extra.js';
import { subjects } from '../preferences/meanings.js';
import { firstValueOf } from './first-value.js';
import { convertPhrase } from './phrase.js';
import { requestOf } from './target/request.js';

function converterFor(context: Context): Converter | undefined {
  const request = requestOf(context);
  if (!request) return undefined;
  return {
    fitsTarget: request.fitsOwnTarget,
    convert(source, reading) {
      const { phrase, diagnostics } = convertPhrase(source, reading, request);
      return { phrase, diagnostics: [...request.diagnostics, ...reading.diagnostics, ...diagnostics] };
    },
  };
}

export const conversion: Extras = { subjects, converterFor, firstValueOf };
