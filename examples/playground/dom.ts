type Child = Node | string | false | undefined;
type Properties<Element> = Partial<Omit<Element, "innerHTML" | "outerHTML">>;

/** Makes an element such as "li.mod". Strings become text nodes, so that nothing a mod says can be markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  selector: Tag | `${Tag}.${string}`,
  properties: Properties<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const [tag, ...classes] = selector.split(".");
  const element = Object.assign(document.createElement(tag as Tag), properties);
  if (classes.length > 0) element.classList.add(...classes);
  return fill(element, ...children);
}

export function fill<Parent extends Element>(parent: Parent, ...children: Child[]): Parent {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
  return parent;
}

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

export type Pen = CanvasRenderingContext2D;

export function canvasOf(width: number, height: number): Pen {
  return h("canvas", { width: Math.ceil(width), height: Math.ceil(height) }).getContext("2d") as Pen;
}
