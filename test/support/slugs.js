const textIn = ({ value = '', children }) => children?.map(textIn).join('') ?? value;

/** A rehype plugin that gives each heading an id from its text, as Astro does after its users' plugins. */
export const slugs = () => (root) => {
  for (const heading of root.children.filter(({ tagName }) => /^h\d$/.test(tagName))) {
    const words = textIn(heading)
      .toLowerCase()
      .replace(/[^\w -]/g, '');
    heading.properties.id = words.replaceAll(' ', '-');
  }
};
