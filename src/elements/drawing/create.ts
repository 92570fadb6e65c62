const HTML = 'http://www.w3.org/1999/xhtml';
const MATHML = 'http://www.w3.org/1998/Math/MathML';

/** Builds elements from text and nodes alone, which no content security policy objects to. */
const creatorFor =
  (namespace: string) =>
  (tag: string, attributes: Record<string, string> = {}, ...children: (Node | string)[]): Element => {
    const element = document.createElementNS(namespace, tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.append(...children);
    return element;
  };

export const create = creatorFor(HTML);
export const createMath = creatorFor(MATHML);

/** The kinds of node that a page can style with `::part`. */
export const PARTS = ['number', 'unit', 'result'];
