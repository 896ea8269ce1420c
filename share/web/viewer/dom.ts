// Makes elements. Strings become text nodes, and no other way to fill a page is used, so that a
// program's text can never be taken for markup.

export type Child = Node | string;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export function div(classes: string, ...children: Child[]): HTMLDivElement {
  return element('div', { class: classes }, ...children);
}

export function span(classes: string, ...children: Child[]): HTMLSpanElement {
  return element('span', { class: classes }, ...children);
}

export function button(label: Child, action: () => void): HTMLButtonElement {
  const made = element('button', { type: 'button' }, label);
  made.addEventListener('click', action);
  return made;
}

export function svg(tag: string, attributes: Record<string, string>, ...children: Node[]) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** A titled part of a page. */
export function card(title: Child, classes: string, ...children: Child[]): HTMLElement {
  return element('section', { class: `card ${classes}` }, element('h2', {}, title), ...children);
}

/** Scrolls `box`, and nothing around it, if `inner` is out of its view. */
export function reveal(box: HTMLElement, inner: Element): void {
  const outside = box.getBoundingClientRect();
  const inside = inner.getBoundingClientRect();
  if (inside.top < outside.top || inside.bottom > outside.bottom)
    box.scrollTop += inside.top - outside.top - outside.height / 3;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
