// Previews the settings screen's form as it is filled in.
import { Preview } from './preview.js';
import type { Site } from './site.js';

declare const unitTextSite: Site;

const form = document.querySelector('#unit-text-settings')!;
const sample = form.querySelector<HTMLInputElement>('#unit-text-sample')!;
const declarations = form.querySelector<HTMLTextAreaElement>('#unit-text-declarations')!;
const preview = new Preview(unitTextSite);

function update(): void {
  const config = document.createElement('units-config');
  config.setAttribute('name', 'default');
  for (const { dataset, value } of form.querySelectorAll<HTMLInputElement>('[data-setting]')) {
    config.setAttribute(dataset.setting!, value);
  }
  const quantity = document.createElement('unit-text');
  quantity.textContent = sample.value;
  void preview.show(quantity, config.outerHTML + declarations.value);
}

sample.after(preview.element);
form.addEventListener('input', update);
update();
