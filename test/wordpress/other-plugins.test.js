import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { customHtml, paragraph } from './support/block-editor.js';
import { choose, foundIn, useWordPress } from './support/wordpress.js';

describe('with only “Find quantities” ticked, a reader who has chosen Metric on another page', () => {
  const { site, open } = useWordPress();

  const pathOf = async (content) => `/?p=${await site.publish('admin', content)}`;
  const CARD = ['2 cups[(473 mL)] milk', 'Bake at [350 F (180 °C)].'];

  const WATER = '1 cup[(237 mL)] water';

  before(async () => {
    await site.php(`update_option('unit_text_defaults', ['find' => true]);`);
    await choose(await open(await pathOf(customHtml('<units-switch></units-switch>'))), 'Metric');
  });

  it("gets WP Recipe Maker's card as cooking, and the post around it as it is", async () => {
    const page = await open(await pathOf('We won 2 cups, 12 miles away.\n\n[wprm-recipe]'));
    assert.deepEqual(await foundIn(page), ['We won 2 cups, [12 miles (19 km)] away.', ...CARD]);
  });

  it("gets WP Recipe Maker's print view", async () => {
    assert.deepEqual(await foundIn(await open('/?wprm_print=1'), 'body'), CARD);
  });

  it("gets WP Delicious's card, and the post in its template", async () => {
    const page = await open(`${await pathOf(paragraph('Drive 12 miles.'))}&template=delicious`);
    assert.deepEqual(await foundIn(page, 'main'), ['Drive [12 miles (19 km)].', WATER]);
  });

  it("gets the print view of WP Delicious's block", async () => {
    assert.deepEqual(await foundIn(await open('/?delrecipes_block_print=1'), 'body'), [WATER]);
  });

  it("gets WooCommerce's short description and attributes, also of another variation", async () => {
    const page = await open(`${await pathOf('')}&template=product`);
    await page.waitForSelector('.product_weight unit-text');
    await page.evaluate(() => {
      document.querySelector('.product_weight').textContent = '12 lbs';
      document.querySelector('.single_variation').innerHTML =
        '<div class="woocommerce-variation-description"><p>A shade of 30 inches.</p></div>';
    });
    assert.deepEqual(await foundIn(page, 'main'), [
      'It is [18 inches (46 cm)] tall.',
      'A shade of [30 inches (76 cm)].',
      'Weight [12 lbs (5.4 kg)]',
      'Dimensions [10 × 5 × 20 in (25 × 13 × 51 cm)]',
      'Cable',
      '[6 ft (1.8 m)]',
    ]);
  });

  it("has WooCommerce's cart left to React", async () => {
    const page = await open(await pathOf(customHtml('<div class="wp-block-woocommerce-cart">2 lb</div>')));
    assert.deepEqual(await foundIn(page), ['2 lb']);
  });

  it("can choose again with a switch in a plugin's own template", async () => {
    const page = await open(`${await pathOf(paragraph('Walk 5 km.'))}&template=switch`, null, (page) =>
      page.evaluateOnNewDocument(() => localStorage.clear()),
    );
    await choose(page, 'US');
    assert.deepEqual(await foundIn(page, '.own-content'), ['Walk [5 km (3.1 mi)].']);
  });
});
