import { required } from "../../calc/lists.ts";

/** Makes an element. Text stays text. */
export function make<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const element = Object.assign(document.createElement(name), properties);
  element.append(...children);
  return element;
}

/** A part that the page is built with. */
export function part<T extends Element = HTMLElement>(root: Element, selector: string): T {
  return required(root.querySelector<T>(selector), selector);
}

export function embeddedIn<T>(root: Element): T {
  return JSON.parse(part(root, "script[type='application/json']").textContent) as T;
}
