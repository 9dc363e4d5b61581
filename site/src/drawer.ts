// The navigation drawer of a narrow window, which the theme opens and pages through only by pointer.

import { all } from "./dom";

const SIDEBAR = ".md-sidebar--primary";

export function openDrawerToKeys(): void {
  const toggle = document.querySelector<HTMLInputElement>("#__drawer");
  const opener = document.querySelector<HTMLElement>(".md-header__button[for=__drawer]");
  if (!toggle || !opener) return;
  // The theme clicks a focused label on Enter.
  opener.tabIndex = 0;
  opener.append(Object.assign(document.createElement("span"), { className: "sb-unseen", textContent: "目录" }));

  document.addEventListener("change", ({ target }) => {
    const paged = target instanceof Element && target.matches(`${SIDEBAR} .md-nav__toggle`);
    if (!toggle.checked || !(paged || target === toggle)) return;
    for (const label of all(document, `${SIDEBAR} label[for]:not([for=__drawer])`)) label.tabIndex = 0;
    const stops = all(document, `${SIDEBAR} :is(a[href], label[tabindex])`);
    stops
      .find((stop) => stop.offsetParent && getComputedStyle(stop).visibility === "visible")
      ?.focus({ preventScroll: true });
  });
  document.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape" || !toggle.checked) return;
    toggle.click();
    opener.focus();
  });
  document.addEventListener("focusin", ({ target }) => {
    if (toggle.checked && target instanceof Element && target.closest(".md-content, .md-footer")) toggle.click();
  });
}
