// Gathers like sightings. A group keeps one example for each thing that is measured, so that a large site stays short.
import type { Passage } from '../html/passages.js';
import { sightingsIn, type Sighting } from './sightings.js';
import { topicOf } from './words.js';

export interface Example extends Sighting {
  path: string;
  passage: Passage;
  topic: string;
  /** How many sightings it stands for. */
  count: number;
}

export interface Group extends Pick<Sighting, 'fate' | 'unit' | 'target'> {
  count: number;
  pages: number;
  /** The commonest first. */
  examples: Example[];
}

const MAX_TOPICS = 200;

interface Tally extends Omit<Group, 'examples'> {
  byTopic: Map<string, Example>;
  lastPath?: string;
}

const commonestFirst = (a: { count: number }, b: { count: number }): number => b.count - a.count;

export class Groups {
  readonly #tallies = new Map<string, Tally>();

  add(path: string, passage: Passage): void {
    for (const sighting of sightingsIn(passage)) {
      const tally = this.#tallyOf(sighting);
      tally.count++;
      if (tally.lastPath !== path) tally.pages++;
      tally.lastPath = path;
      const topic = topicOf(passage, sighting);
      const known = tally.byTopic.get(topic);
      if (known) known.count++;
      else if (tally.byTopic.size < MAX_TOPICS)
        tally.byTopic.set(topic, { ...sighting, path, passage, topic, count: 1 });
    }
  }

  /** The commonest first. */
  list(): Group[] {
    return [...this.#tallies.values()]
      .map(({ byTopic, ...group }) => ({ ...group, examples: [...byTopic.values()].sort(commonestFirst) }))
      .sort(commonestFirst);
  }

  #tallyOf({ fate, unit, target, diagnostic }: Sighting): Tally {
    // A cause quotes its own quantity, so it is the cures that are alike.
    const key = JSON.stringify([fate, unit, target, diagnostic?.code, diagnostic?.cures]);
    if (!this.#tallies.has(key))
      this.#tallies.set(key, { fate, unit, target, count: 0, pages: 0, byTopic: new Map() });
    return this.#tallies.get(key)!;
  }
}
