// Writes dist/custom-elements.json, from which editors complete the tags and their attributes.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { root } from '../project.mjs';

// Each source is named as its compiled module, since that is the path that the package holds.
const modules = readdirSync(join(root, 'src/elements'))
  .filter((file) => file.endsWith('.ts'))
  .map((file) =>
    ts.createSourceFile(
      `dist/esm/elements/${file.replace(/ts$/, 'js')}`,
      readFileSync(join(root, 'src/elements', file), 'utf8'),
      ts.ScriptTarget.Latest,
      true,
      ts.ScriptKind.TS,
    ),
  );

mkdirSync(join(root, 'dist'), { recursive: true });
writeFileSync(join(root, 'dist/custom-elements.json'), JSON.stringify(create({ modules }), null, 2));
