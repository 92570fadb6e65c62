// Previews the settings screen's form as it is filled in, and keeps it from being sent with a wrong value.
import { create, defaultsOf } from './html.js';
import { Preview } from './preview.js';
import { RulesTable } from './rules-table.js';
import type { Site } from './site.js';
import { Stage } from './stage.js';

declare const unitTextSite: Site;

type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const form = document.querySelector<HTMLFormElement>('#unit-text-settings')!;
const sample = form.querySelector<HTMLInputElement>('#unit-text-sample')!;
const declarations = form.querySelector<HTMLTextAreaElement>('#unit-text-declarations')!;
const settings = [...form.querySelectorAll<Field>('[data-setting]')];
const selectors = [...form.querySelectorAll<Field>('[data-selector]')];
const table = form.querySelector<HTMLTableElement>('#unit-text-rules')!;
const rules = new RulesTable(table, unitTextSite);
const preview = new Preview(unitTextSite);
const stage = new Stage(unitTextSite);

const markupOf = (fields: Field[]): string =>
  defaultsOf(Object.fromEntries(fields.map(({ dataset, value }) => [dataset.setting!, value])));

/** Only the elements can judge a unit or a colour. Where they do not load, the server checks what it can. */
const problemsIn = (html: string): Promise<string[]> => stage.problemsIn(html).catch(() => []);

async function problemsAddedBy(html: string): Promise<string[]> {
  const ofDeclarations = await problemsIn(declarations.value);
  return (await problemsIn(declarations.value + html)).filter((one) => !ofDeclarations.includes(one));
}

function problemsInSelector(selector: string): string[] {
  try {
    if (selector.trim() !== '') form.matches(selector);
    return [];
  } catch {
    return [unitTextSite.words.invalidSelector];
  }
}

function problemsOf(field: Field): string[] | Promise<string[]> {
  if (field === declarations) return problemsIn(field.value);
  return selectors.includes(field) ? problemsInSelector(field.value) : problemsAddedBy(markupOf([field]));
}

function showProblems({ id }: Element, text: string): void {
  form.querySelector(`#${id}-problem`)!.textContent = text;
}

async function checkField(field: Field): Promise<void> {
  field.setCustomValidity((await problemsOf(field)).join(' '));
  showProblems(field, field.validationMessage);
}

async function checkRules(): Promise<void> {
  const messages = new Set<string>();
  for (const row of rules.rows) {
    const message = rules.lackOf(row) ?? (await problemsAddedBy(rules.markupOf(row))).join(' ');
    row.querySelector('input')!.setCustomValidity(message);
    messages.add(message);
  }
  showProblems(table, [...messages].join(' ').trim());
}

let checks = Promise.resolve();
let unchecked = 0;

/** One at a time, since they share the stage. */
function queue(check: () => Promise<void>): void {
  unchecked++;
  checks = checks.then(check).finally(() => unchecked--);
}

function update(changed?: Node): void {
  const unset = defaultsOf({ 'source-lang': unitTextSite.sourceLang });
  const declared = declarations.value + rules.rows.map((row) => rules.markupOf(row)).join('');
  void preview.show(create('unit-text', {}, sample.value), unset + markupOf(settings) + declared);
  // A registration can make a unit valid in another field.
  const isAll = changed === undefined || changed === declarations;
  for (const field of [...settings, ...selectors, declarations]) {
    if (field === changed || (isAll && field.value !== '')) queue(() => checkField(field));
  }
  if (isAll || table.contains(changed)) queue(checkRules);
}

sample.after(preview.element);
form.addEventListener('input', ({ target }) => update(target as Node));
form.addEventListener('submit', (event) => {
  if (unchecked === 0) return;
  event.preventDefault();
  // A form ignores a request to submit while its event is still under way.
  void checks.then(() => setTimeout(() => form.requestSubmit()));
});
// The browser cannot point at a field that is folded away.
form.addEventListener(
  'invalid',
  ({ target }) => (target as Element).closest('details')?.setAttribute('open', ''),
  true,
);
update();
