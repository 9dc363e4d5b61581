// What the theme and the typeset page leave undone for keyboards and screen readers.

import { all } from "./dom";

const NAMES = { ".md-search": "搜索", ".md-progress": "正在打开页面" };
const SCROLLERS = ".sb-display, .sb-chain > span, .md-typeset__scrollwrap, article pre > code, .sb-cell-output pre";

/** A box that scrolls needs the focus to be scrolled by keys. Which ones do depends on the window and the results. */
function makeScrollersFocusable(): void {
  const changed = new Set<ParentNode>();
  let timer = 0;
  const soon = (scope: ParentNode): void => {
    changed.add(scope);
    for (const each of changed) if (!each.isConnected) changed.delete(each);
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      const boxes = [...changed].flatMap((each) => all(each, SCROLLERS));
      changed.clear();
      for (const box of boxes.filter((box) => box.scrollWidth > box.clientWidth + 2)) box.tabIndex = 0;
    }, 300);
  };
  addEventListener("resize", () => soon(document));
  new MutationObserver((changes) => {
    for (const { target, type, addedNodes } of changes) {
      if (type === "attributes" || [...addedNodes].some((node) => node instanceof Element)) soon(target as Element);
    }
  }).observe(document.body, { subtree: true, childList: true, attributeFilter: ["open", "hidden"] });
  soon(document);
}

/** A button that removes, hides or disables itself would drop the focus. It goes to the nearest box that is left. */
function keepFocus(): void {
  const hold = ({ target, detail }: MouseEvent): void => {
    if (detail || !(target instanceof HTMLButtonElement) || target !== document.activeElement) return;
    const boxes: HTMLElement[] = [];
    for (let box = target.parentElement; box; box = box.parentElement) boxes.push(box);
    setTimeout(() => {
      const isShown = (element: Element): boolean => element.getClientRects().length > 0;
      const focused = document.activeElement;
      if (focused && focused !== document.body && isShown(focused) && !focused.matches(":disabled")) return;
      const box = boxes.find(isShown);
      if (box && box.tabIndex < 0) box.tabIndex = -1;
      box?.focus({ preventScroll: true });
    });
  };
  addEventListener("click", hold, { capture: true });
}

/** The theme searches when a key comes up. None does when a phone's keyboard puts in a tapped candidate, or on a paste. */
function searchOnInput(): void {
  const box = document.querySelector(".md-search__input");
  box?.addEventListener("input", () => box.dispatchEvent(new Event("keyup")));
}

export function mendAccess(): void {
  for (const [selector, name] of Object.entries(NAMES))
    document.querySelector(selector)?.setAttribute("aria-label", name);
  makeScrollersFocusable();
  keepFocus();
  searchOnInput();
}
