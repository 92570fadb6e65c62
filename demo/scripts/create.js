// The site's scripts are classic ones, because modules do not load from file://. Each keeps to a block, and shares only this.
globalThis.create = (tag, properties, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
};
