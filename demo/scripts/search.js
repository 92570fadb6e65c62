// Answers the search field from Pagefind's index, with the best sections of each page.
{
  const SECTIONS_A_PAGE = 3;
  const field = document.querySelector('[name=search]');
  const summary = document.querySelector('#summary');
  const results = document.querySelector('#results');

  const weightOf = (section) => section.weighted_locations.reduce((sum, hit) => sum + hit.balanced_score, 0);

  function showPage({ url, meta, sub_results: sections }) {
    const best = sections.toSorted((a, b) => weightOf(b) - weightOf(a)).slice(0, SECTIONS_A_PAGE);
    // Pagefind escapes an excerpt, and marks the matches in it.
    const showSection = ({ url, title, excerpt }) =>
      create('li', {}, create('a', { href: url }, title), create('p', { innerHTML: excerpt }));
    const heading = create('h2', {}, create('a', { href: url }, meta.title));
    return create('li', {}, heading, create('ul', {}, ...best.map(showSection)));
  }

  async function pagesWith(words) {
    const pagefind = await import('../pagefind/pagefind.js');
    const found = await pagefind.search(words);
    return Promise.all(found.results.map((result) => result.data()));
  }

  function summaryOf(words, count) {
    if (!words.trim()) return 'Type a word in the search field.';
    if (count === 0) return `No page has “${words}”.`;
    return `${count === 1 ? 'One page has' : `${count} pages have`} “${words}”.`;
  }

  async function search() {
    const words = field.value;
    try {
      const pages = await pagesWith(words);
      if (words !== field.value) return;
      summary.textContent = summaryOf(words, pages.length);
      results.replaceChildren(...pages.map(showPage));
    } catch {
      summary.textContent = 'The index did not load. The search needs a server, such as that of npm start.';
    }
  }

  field.value = new URLSearchParams(location.search).get('search') ?? '';
  field.addEventListener('input', search);
  field.addEventListener('change', () =>
    history.replaceState(null, '', `?${new URLSearchParams({ search: field.value })}`),
  );
  search();
}
