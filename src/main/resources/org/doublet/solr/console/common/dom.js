// Builds elements. A string always becomes a text node, so no record can inject markup.

/** @typedef {Node | string | number | false | null | undefined | Content[]} Content */

const present = (value) => value !== false && value !== null && value !== undefined;
const nodes = (content) => content.flat(Infinity).filter(present);

function build(element, classes, content) {
  if (classes.length > 0) element.setAttribute("class", classes.join(" "));
  const attributes = content[0]?.constructor === Object ? content.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (present(value)) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...nodes(content));
  return element;
}

/**
 * An HTML element, as in `h("a.link", {href}, "text")`. An attribute named `on...` is a listener.
 * @param {string} selector the tag, then any classes
 * @param {...(object | Content)} content optional attributes, then children
 */
export function h(selector, ...content) {
  const [tag, ...classes] = selector.split(".");
  return build(document.createElement(tag), classes, content);
}

/** Like {@link h}, for SVG. */
export function svg(selector, ...content) {
  const [tag, ...classes] = selector.split(".");
  return build(document.createElementNS("http://www.w3.org/2000/svg", tag), classes, content);
}

/**
 * Replaces the children. Keyboard focus that was among them moves to the new element of the same
 * `data-key`, or else to the parent, rather than back to the top of the page.
 * @param {HTMLElement} parent
 * @param {...Content} content
 */
export function fill(parent, ...content) {
  const focused = document.activeElement;
  const inside = parent !== focused && parent.contains(focused);
  parent.replaceChildren(...nodes(content));
  if (!inside) return;
  const key = focused.closest("[data-key]")?.dataset.key;
  const twin = key && parent.querySelector(`[data-key="${CSS.escape(key)}"]:not(:disabled)`);
  if (!twin) parent.tabIndex = -1;
  (twin || parent).focus({ preventScroll: true });
}

/** Scrolls to an element whose top is out of sight, or nearly so. */
export function reveal(element) {
  const { top } = element.getBoundingClientRect();
  if (top < 0 || top > innerHeight * 0.8) element.scrollIntoView();
}

/** The body scrolls instead of the window while a bar of answers is shown. */
export function toTop() {
  scrollTo(0, 0);
  document.body.scrollTo(0, 0);
}
