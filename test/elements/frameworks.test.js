import { expect } from '@open-wc/testing';
import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createApp, nextTick, reactive } from 'vue';
import { expectAllShown, render, settled } from '../support/quantities.js';

describe('React', () => {
  let page, root;
  const show = (tree) => flushSync(() => root.render(tree));

  beforeEach(async () => {
    page = await render('');
    root = createRoot(page);
  });
  afterEach(() => root.unmount());

  it('updates text that is made of several nodes', async () => {
    for (const speed of [5, 12.5]) {
      show(h('unit-text', null, speed, ' meter per second'));
      await expectAllShown(page, [`${speed} m/s`]);
    }
  });

  it('sets and removes values and settings', async () => {
    const tree = (config, own) => h('units-config', config, h('unit-text', own, '1.5 m'));
    show(tree({ method: 1 }, { value: '1-2 g', places: 1, 'range-unit': 'repeat' }));
    await expectAllShown(page, ['1,0 g – 2,0 g']);
    show(tree({ method: 1 }, {}));
    await expectAllShown(page, ['1,5 m']);
    show(tree({}, {}));
    await expectAllShown(page, ['1.5 m']);
  });

  it('reorders keyed quantities', async () => {
    const list = (sources) => sources.map((source) => h('unit-text', { key: source }, source));
    show(list(['1 meter', '2 gram', '3 second']));
    await expectAllShown(page, ['1 m', '2 g', '3 s']);
    show(list(['3 second', '1 meter']));
    await expectAllShown(page, ['3 s', '1 m']);
  });

  it('updates labels', async () => {
    for (const meter of ['A', 'B']) {
      show(h('p', null, h('units-labels', { meter }), h('unit-text', null, '1 m')));
      await expectAllShown(page, [`1 ${meter}`]);
    }
  });

  it('hears diagnostics', async () => {
    const codes = [];
    show(h('unit-text', { 'onunit-diagnostic': ({ detail }) => codes.push(detail.code) }, '1 blorp'));
    await settled();
    expect(codes).to.deep.equal(['unknown-word']);
  });
});

describe('Vue', () => {
  let page, app;

  async function mount(template, data) {
    const state = reactive(data);
    page = await render('');
    app = createApp({ template, setup: () => state });
    app.config.compilerOptions.isCustomElement = (tag) => /^(units?|digit)-/.test(tag);
    app.mount(page);
    await settled();
    return (change) => {
      Object.assign(state, change);
      return nextTick();
    };
  }
  afterEach(() => app.unmount());

  it('updates interpolated text', async () => {
    const update = await mount('<unit-text>{{ speed }} meter per second</unit-text>', { speed: 5 });
    await expectAllShown(page, ['5 m/s']);
    await update({ speed: 12.5 });
    await expectAllShown(page, ['12.5 m/s']);
  });

  it('sets and removes values and settings', async () => {
    const update = await mount(
      `<units-config :method="method">
        <unit-text :value="value" :places="places" range-unit="repeat">1.5 m</unit-text>
      </units-config>`,
      { method: 1, value: '1-2 g', places: 1 },
    );
    await expectAllShown(page, ['1,0 g – 2,0 g']);
    await update({ method: undefined, value: undefined, places: undefined });
    await expectAllShown(page, ['1.5 m']);
  });

  it('binds the setting form, which it also knows from form controls', async () => {
    const update = await mount('<unit-text :form="form">2 m</unit-text>', { form: 'long' });
    await expectAllShown(page, ['2 meters']);
    await update({ form: 'symbol' });
    await expectAllShown(page, ['2 m']);
  });

  it('reorders keyed quantities', async () => {
    const update = await mount('<unit-text v-for="one in all" :key="one">{{ one }}</unit-text>', {
      all: ['1 meter', '2 gram', '3 second'],
    });
    await update({ all: ['3 second', '1 meter'] });
    await expectAllShown(page, ['3 s', '1 m']);
  });

  it('hears diagnostics', async () => {
    const codes = [];
    await mount('<unit-text @unit-diagnostic="codes.push($event.detail.code)">1 blorp</unit-text>', {
      codes,
    });
    expect(codes).to.deep.equal(['unknown-word']);
  });
});
