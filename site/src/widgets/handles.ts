// Dragging the grips that `Canvas.handle` puts in a figure. A grip only changes fields; Python redraws the figure.

import { fieldTexts } from "../dom";
import type { Texts } from "../runtime/protocol";

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The grip's fields after a move of so many of the figure's own pixels. */
function moved(grip: DOMStringMap, from: Texts, right: number, down: number): Texts {
  const step = Number(grip.step);
  const changes: Texts = {};
  const axes = [
    [grip.x, right * Number(grip.perX)],
    [grip.y, down * Number(grip.perY)],
  ] as const;
  for (const [name, distance] of axes) {
    const start = name ? Number(from[name]?.normalize("NFKC")) : Number.NaN;
    if (name && Number.isFinite(start))
      changes[name] = String(+(start + Math.round(distance / step) * step).toPrecision(10));
  }
  return changes;
}

export function enableHandles(widget: HTMLElement, edit: (texts: Texts) => Promise<void>): void {
  const gripAt = (event: Event): SVGGElement | null => (event.target as Element).closest(".sb-handle");

  // The grip is replaced at each redraw, so it is the widget that holds the pointer.
  widget.addEventListener("pointerdown", (press) => {
    const grip = gripAt(press);
    const zoom = grip?.getScreenCTM()?.a;
    if (!grip || !zoom) return;
    press.preventDefault();
    const [settings, from] = [{ ...grip.dataset }, fieldTexts(widget)];
    const dragging = new AbortController();
    widget.setPointerCapture(press.pointerId);
    widget.addEventListener(
      "pointermove",
      (move) =>
        edit(moved(settings, from, (move.clientX - press.clientX) / zoom, (move.clientY - press.clientY) / zoom)),
      dragging,
    );
    widget.addEventListener("lostpointercapture", () => dragging.abort(), dragging);
  });
  widget.addEventListener("touchstart", (touch) => gripAt(touch) && touch.preventDefault(), { passive: false });

  widget.addEventListener("keydown", (key) => {
    const [grip, arrow] = [gripAt(key), ARROWS[key.key]];
    if (!grip || !arrow) return;
    key.preventDefault();
    const { step, perX, perY } = grip.dataset;
    const pixels = (direction: number, per?: string): number => (direction * Number(step)) / Math.abs(Number(per));
    void edit(moved(grip.dataset, fieldTexts(widget), pixels(arrow[0], perX), pixels(arrow[1], perY)));
  });
}
