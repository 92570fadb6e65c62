// All that the plugin adds to the block editor.
import { wp } from './block-api.js';
import { disguiseConfigs, restoreConfigs } from './configs.js';
import { registerLeaveFormat } from './leave-format.js';
import { registerQuantityFormats } from './quantity-format.js';
import { registerSubjectPanel } from './subject-panel.js';
import { registerSwitchBlock } from './switch-block.js';

registerQuantityFormats();
registerLeaveFormat();
registerSwitchBlock();
registerSubjectPanel();

// By now a classic post has been cut into paragraphs, and its configs with it, so that is done again.
wp.hooks.addFilter('blocks.getBlockAttributes', 'unit-text/configs', (attributes, { name }, html) => {
  if (name !== 'core/freeform' || typeof html !== 'string') return attributes;
  const text = wp.autop.removep(html);
  const disguised = disguiseConfigs(text);
  return disguised === text
    ? attributes
    : { ...attributes, content: restoreConfigs(wp.autop.autop(disguised)) };
});
