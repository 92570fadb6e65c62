// Lists the ways in which the working tree's build typesets differently from that of a commit.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { root } from '../project.mjs';
import { buildCommit } from './build-commit.mjs';
import { caseSources, generatedSources, SETTINGS, sourcesIn } from './inputs.mjs';
import { outcomesOf } from './outcomes.mjs';

const USAGE =
  'Usage: npm run compare -- <commit> [files of sources] [--count 50000] [--examples 5] [--out file.jsonl]';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: 'string', default: '50000' },
    examples: { type: 'string', default: '5' },
    out: { type: 'string' },
  },
});
const [commit, ...files] = positionals;
if (!commit) {
  console.error(USAGE);
  process.exit(2);
}

function kindOf(before, after) {
  const change = before.text !== after.text ? 'text' : before.speech !== after.speech ? 'speech' : undefined;
  if (!change && before.codes === after.codes) return undefined;
  if (after.codes.startsWith('throws')) return 'throws';
  const state = ({ codes }) => (codes ? 'reported' : 'clean');
  return `${state(before)} → ${state(after)}, ${change ? `other ${change}` : 'other codes only'}`;
}

const describe = ({ text, speech, codes }) => `${text} | ${speech}${codes && ` | ${codes}`}`;

function print(title, total, differences) {
  console.log(`\n${title}: ${differences.length} of ${total} results differ`);
  for (const kind of [...new Set(differences.map((difference) => difference.kind))].sort()) {
    const ofKind = differences.filter((difference) => difference.kind === kind);
    console.log(`  ${kind}: ${ofKind.length}`);
    const shortest = ofKind
      .sort((a, b) => a.source.length - b.source.length)
      .slice(0, Number(options.examples));
    for (const { source, settings, before, after } of shortest) {
      console.log(
        `    ${JSON.stringify(source)} ${JSON.stringify(settings)}\n      - ${describe(before)}\n      + ${describe(after)}`,
      );
    }
  }
}

const folder = await buildCommit(commit);
const groups = {
  Written: [...new Set([...caseSources(), ...files.flatMap(sourcesIn)])],
  Generated: generatedSources(Number(options.count)),
};
const all = [];
for (const [group, sources] of Object.entries(groups)) {
  const differences = [];
  for (const settings of SETTINGS) {
    const [olds, news] = await Promise.all(
      [folder, root].map((build) => outcomesOf(build, sources, settings)),
    );
    sources.forEach((source, index) => {
      const [before, after] = [olds[index], news[index]];
      const kind = kindOf(before, after);
      if (kind) differences.push({ group, kind, source, settings, before, after });
    });
  }
  print(
    `${group} (${sources.length} sources, ${SETTINGS.length} settings)`,
    sources.length * SETTINGS.length,
    differences,
  );
  all.push(differences);
}
if (options.out)
  writeFileSync(
    options.out,
    all
      .flat()
      .map((difference) => `${JSON.stringify(difference)}\n`)
      .join(''),
  );
