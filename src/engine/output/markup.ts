const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

export const escapeText = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => ENTITIES[character]!);

/** An element around markup that is already escaped. Empty attributes are left out. */
export function tag(name: string, attributes: Record<string, string>, markup: string): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value ? ` ${key}="${escapeText(value)}"` : '',
  );
  return `<${name}${written.join('')}>${markup}</${name}>`;
}
