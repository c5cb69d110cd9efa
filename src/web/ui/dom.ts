type Child = Node | string | undefined;

type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

function fill<Made extends Element>(made: Made, attributes: Attributes, children: readonly Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) made.setAttribute(name, value === true ? "" : String(value));
  }
  made.append(...children.filter((child) => child !== undefined));
  return made;
}

/** Makes an element. A string child is always text: this is the only way a mod's words reach the page. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[Tag] {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** Adds a style sheet in the way that a strict content security policy allows. */
export function adoptStyles(root: Document | ShadowRoot, ...sheets: string[]): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(sheets.join("\n"));
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

/** Gives a function that calls `render` only when its data has changed, so that focus and selection survive frames. */
export function whenChanged<Data>(render: (data: Data) => void): (data: Data) => void {
  let shown: string | undefined;
  return (data) => {
    const text = JSON.stringify([data]);
    if (text !== shown) render(data);
    shown = text;
  };
}
