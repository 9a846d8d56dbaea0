type Child = Node | string | false | undefined;
type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

declare function acquireVsCodeApi(): { postMessage(message: unknown): void };

/** Makes an element. A string child is always text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) made.setAttribute(name, String(value));
  fill(made, children);
  return made;
}

export function fill(parent: Element, children: readonly Child[]): void {
  const fragment = document.createDocumentFragment();
  for (const child of children) if (child) fragment.append(child);
  parent.replaceChildren(fragment);
}

export function button(label: string, onClick: () => void, attributes: Attributes = {}): HTMLButtonElement {
  const made = element('button', { type: 'button', ...attributes }, label);
  made.addEventListener('click', onClick);
  return made;
}

/** The line to the extension. A page may open it only once. */
export function connect<Incoming, Outgoing>(): {
  send(message: Outgoing): void;
  listen(receive: (message: Incoming) => void): void;
} {
  const host = acquireVsCodeApi();
  return {
    send: (message) => host.postMessage(message),
    listen: (receive) => addEventListener('message', ({ data }: MessageEvent<Incoming>) => receive(data)),
  };
}
