// Small helpers for the page. Text from the reader only ever goes through `make` and `value`, never `innerHTML`.

/** The site's root, wherever it is served: every script lies in `assets/book-<build>/`. */
export const ROOT = new URL("../../", import.meta.url);

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export function make<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function button(label: string, onclick: () => void, primary = false): HTMLButtonElement {
  return make("button", { type: "button", className: primary ? "sb-button sb-primary" : "sb-button", onclick }, label);
}

export function actions(...children: (Node | string)[]): HTMLElement {
  return make("div", { className: "sb-actions" }, ...children);
}

export function message(level: "note" | "warning" | "error", ...children: (Node | string)[]): HTMLElement {
  return make("p", { className: `sb-message sb-${level}` }, ...children);
}

export function grid(headings: string[], rows: (Node | string)[][]): HTMLElement {
  const head = make("tr", {}, ...headings.map((heading) => make("th", { scope: "col" }, heading)));
  const body = rows.map((cells) => make("tr", {}, ...cells.map((cell) => make("td", {}, cell))));
  return make("table", { className: "sb-grid sb-list" }, make("thead", {}, head), make("tbody", {}, ...body));
}

export function pageLink(path: string, text: string): HTMLAnchorElement {
  return make("a", { href: ROOT.href + path }, text);
}

export function one<T extends Element = HTMLElement>(parent: ParentNode, selector: string): T {
  const found = parent.querySelector<T>(selector);
  if (!found) throw new Error(`missing ${selector}`);
  return found;
}

export function all<T extends Element = HTMLElement>(parent: ParentNode, selector: string): T[] {
  return [...parent.querySelectorAll<T>(selector)];
}

/** The texts of the named fields under `parent`. */
export function fieldTexts(parent: ParentNode): Record<string, string> {
  return Object.fromEntries(all<Control>(parent, "[name]").map((control) => [control.name, control.value]));
}

/** Call before `parent` is redrawn, and call the result after: the focus goes to the like element in the same place. */
export function holdFocus(parent: HTMLElement): () => void {
  const focused = document.activeElement;
  if (!focused || focused === parent || !parent.contains(focused)) return () => {};
  const kind = [...focused.classList].find((name) => name.startsWith("sb-"));
  const like = kind ? `.${kind}` : focused.localName;
  const place = all<Element>(parent, like).indexOf(focused);
  return () => {
    if (focused.isConnected) return;
    const heir = all<HTMLElement | SVGElement>(parent, like)[place] ?? parent;
    if (heir.tabIndex < 0) heir.tabIndex = -1;
    heir.focus({ preventScroll: true });
  };
}

/** Enter, unless it is confirming an input-method candidate. Safari ends composition first and reports key 229. */
export function isEnter(event: KeyboardEvent): boolean {
  return event.key === "Enter" && !event.isComposing && event.keyCode !== 229;
}

export function download(name: string, text: string, type = "application/json"): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A button that opens a file. The input is in the page, hidden, so that it is not collected while the dialog is open. */
export function fileButton(label: string, accept: string, take: (file: File) => void): HTMLElement {
  const input = make("input", { type: "file", accept, hidden: true });
  input.addEventListener("input", (event) => event.stopPropagation());
  input.addEventListener("change", () => {
    const file = input.files?.[0];
    if (file) take(file);
    input.value = "";
  });
  return make(
    "span",
    {},
    button(label, () => input.click()),
    input,
  );
}

/** Copy a link, and show it too, since in-app browsers often refuse the clipboard. */
export async function offerLink(url: string, place: HTMLElement): Promise<void> {
  const field = make("input", { type: "text", readOnly: true, value: url, ariaLabel: "链接", className: "sb-link" });
  const label = make("span", {}, "请复制下面的链接：");
  place.replaceChildren(label, field);
  try {
    await navigator.clipboard.writeText(url);
    label.textContent = "链接已复制：";
  } catch {
    field.select();
  }
}

const banners = make("div", { className: "sb-banners md-typeset" });

/** Show a notice at the foot of the window, replacing the one of the same name. With no content, take it away. */
export function banner(name: string, ...content: (Node | string)[]): void {
  if (!banners.isConnected) document.body.append(banners);
  const old = banners.querySelector(`[data-banner=${name}]`);
  if (!content.length) {
    old?.remove();
    return;
  }
  const notice = old ?? banners.appendChild(make("div", { role: "status" }));
  notice.setAttribute("data-banner", name);
  notice.replaceChildren(...content);
}
