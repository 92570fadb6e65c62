// Every link is relative and names its file, so the site works under any path, and from disk but for its search.
import { DOWNLOADS, PACKS } from './downloads.mjs';
import { showExamples } from './examples.mjs';
import { CHAPTERS, GUIDES, REFERENCE } from './manual/chapters.mjs';
import { renderChapter } from './manual/render.mjs';

export default async function (eleventy) {
  // The manual is not in the input folder, and dist/ is hidden from git.
  eleventy.setUseGitIgnore(false);
  eleventy.addPassthroughCopy({
    'demo/icon.svg': 'icon.svg',
    'demo/scripts': 'scripts',
    'demo/styles': 'styles',
    'docs/*.png': 'manual',
    LICENSE: 'LICENSE.txt',
    'node_modules/katex/LICENSE': 'katex/LICENSE',
    'node_modules/katex/dist/katex.min.{js,css}': 'katex',
    'node_modules/katex/dist/fonts/*.woff2': 'katex/fonts',
    ...Object.fromEntries(Object.keys(DOWNLOADS).map((path) => [`dist/${path}`, path])),
  });

  eleventy.addGlobalData('layout', 'page.njk');
  eleventy.addGlobalData('permalink', () => (data) => `${data.page.filePathStem}.html`);
  eleventy.addGlobalData('downloads', DOWNLOADS);
  eleventy.addGlobalData('languagePacks', PACKS);
  eleventy.addGlobalData('contents', { guides: GUIDES, reference: REFERENCE });
  eleventy.addCollection('demos', (pages) =>
    pages
      .getAll()
      .filter(({ data }) => data.demo)
      .sort((a, b) => a.data.demo - b.data.demo),
  );

  eleventy.addTransform('examples', (html) =>
    html.includes('<ul class="examples') ? showExamples(html) : html,
  );

  for (const chapter of CHAPTERS) {
    const { html, title, sections } = await renderChapter(chapter.source);
    eleventy.addTemplate(chapter.address, html, {
      layout: 'chapter.njk',
      // Its examples hold other generators' tags.
      templateEngineOverride: false,
      title,
      sections,
      address: chapter.address,
    });
  }

  return { htmlTemplateEngine: 'njk', dir: { includes: '../layouts' } };
}
