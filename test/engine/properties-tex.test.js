import { describe, it } from 'node:test';
import { check } from './support/check.js';
import { reportsInsideTheSource, writesEveryOutput } from './support/invariants.js';
import { anySettings, anySource } from './support/sources.js';
import {
  anyTeX,
  hasItsValue,
  knownCall,
  losesNothingInSilence,
  writesSoundTeX,
} from './support/tex-sources.js';

describe('any TeX', () => {
  it('gives every output, under any settings', () => check(anyTeX, anySettings, writesEveryOutput));

  it('has its diagnostics inside the source', () => check(anyTeX, anySettings, reportsInsideTheSource));

  it('loses nothing in silence', () => check(anyTeX, losesNothingInSilence));

  it('is written as TeX that KaTeX takes', () => check(anyTeX, anySettings, writesSoundTeX));
});

describe('any other source', () => {
  it('is written as TeX that KaTeX takes', () => check(anySource, anySettings, writesSoundTeX));
});

describe('a call made of known parts', () => {
  it('has the value that they give', () => check(knownCall, hasItsValue));
});
