// Signs and words of the grammar that lack what they need. No unit could be registered to cure these.
import type { Prose } from '../../quantity/model.js';
import { cursorAfter } from '../cursor.js';
import type { Doubt } from './doubt.js';

const CONNECTIVES = new Set([...'/*·×±∓+-~<>≤≥≈=', 'to', 'and', 'or']);

export const looseConnective: Doubt<Prose> = {
  code: 'unknown-word',
  allows: 'all',
  find({ part: { kind, prose, span }, input }) {
    const token = kind === 'word' ? cursorAfter(input, span!).peek(-1) : undefined;
    if (!token || token.start !== span!.start) return undefined;
    if (!CONNECTIVES.has(token.text) && !input.context.vocabulary.findKeyword(prose, 'operator'))
      return undefined;
    const cures = ['add what is missing', 'move it outside'];
    return { span: span!, cause: 'lacks a number or a unit beside it', cures };
  },
};

export const caretWithoutPower: Doubt<Prose> = {
  code: 'unknown-word',
  allows: 'all',
  find({ part: { kind, prose, span } }) {
    if (kind !== 'word' || !/\^(?![({]?[-+−]?\d)/.test(prose)) return undefined;
    return { span: span!, cause: 'has no power', cures: ['write a number after the ^', 'remove it'] };
  },
};

export const powerWithoutUnit: Doubt<Prose> = {
  code: 'unknown-word',
  allows: 'all',
  find({ part: { kind, prose, span }, input }) {
    if (kind !== 'word' || !input.context.vocabulary.findKeyword(prose, 'suffix')) return undefined;
    const cures = ['add one, as in square meter', 'move it outside'];
    return { span: span!, cause: 'is a power with no unit', cures };
  },
};
