const MATHML = 'http://www.w3.org/1998/Math/MathML';

/** Builds an element from text and nodes alone, which no content security policy objects to. */
export function create(
  tag: string,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElement {
  // Every MathML tag starts with an m, and none of the HTML ones that are drawn.
  const element = (
    tag[0] === 'm' ? document.createElementNS(MATHML, tag) : document.createElement(tag)
  ) as HTMLElement;
  for (const name in attributes) element.setAttribute(name, attributes[name]!);
  element.append(...children);
  return element;
}
