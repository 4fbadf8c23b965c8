// Helpers for both pages. Users' text only ever becomes text nodes.

export const $ = (selector, root = document) => root.querySelector(selector);

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else node.setAttribute(name, value);
  }
  node.append(...children);
  return node;
}

export const html = (tag, attributes = {}, ...children) =>
  filled(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** Some browsers refuse storage. The pages still work there, but remember nothing. */
export function stored(area, action, ...values) {
  try {
    return window[area][action](...values);
  } catch {
    return null;
  }
}
