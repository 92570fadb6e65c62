// Runs the command line on files in a folder of their own.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parse } from 'parse5';
import { root } from '../../scripts/project.mjs';

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
export const COMMAND = join(root, manifest.bin['unit-text']);

export function runCommand(args, { cwd, input = '' } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
    cwd,
    input,
    maxBuffer: 1e8,
  });
  return { status, bytes: stdout, stdout: String(stdout), stderr: String(stderr) };
}

/** A folder with these files, which is removed when the test ends. */
export function siteOf(context, files) {
  const folder = mkdtempSync(join(tmpdir(), 'unit-text-'));
  context.after(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return {
    folder,
    run: (...args) => runCommand(args, { cwd: folder }),
    read: (name, encoding = 'utf8') => readFileSync(join(folder, name), encoding),
  };
}

const textIn = (node) => node.value ?? node.childNodes?.map(textIn).join('') ?? '';
const oneSpace = (text) => text.replace(/\s+/g, ' ').trim();

function* quantitiesIn(node) {
  if (/^(unit|digit)-text$/.test(node.nodeName)) yield node;
  for (const child of (node.content ?? node).childNodes ?? []) yield* quantitiesIn(child);
}

/** What is left of a page without its tags. */
export const textOf = (html) => oneSpace(textIn(parse(html)));

/** The same for each quantity. */
export const quantityTexts = (html) => [...quantitiesIn(parse(html))].map((node) => oneSpace(textIn(node)));
