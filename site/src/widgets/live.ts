// A calculator or a worked example: its output follows its form.

import { all, type Control, fieldTexts, holdFocus, make, offerLink, one, ROOT } from "../dom";
import { Widget } from "../element";
import { ask, warmUp } from "../runtime/engine";
import type { Operations, Target, Texts } from "../runtime/protocol";
import { enableHandles } from "./handles";
import { printAlone, saveFiles } from "./report";
import { keepSite, offerSite, SITE_SOURCE, siteTexts } from "./site";
import { TableEditor } from "./table";

const PLAY_FRAMES = 60;
const FRAME_MS = 90;

export class Live extends Widget {
  #defaults: Texts = {};
  #work: Promise<void> | null = null;
  #edited = false;
  #playing: HTMLElement | null = null;

  get target(): Target {
    return { module: this.dataset.module ?? "", id: this.dataset.calculator ?? this.dataset.example ?? "" };
  }

  get status(): HTMLElement {
    return one(this, ":scope > .sb-status");
  }

  get #form(): HTMLFormElement {
    return one(this, "form");
  }

  get #draftKey(): string {
    return `soilbook:${ROOT.pathname}:form:${this.target.id}`;
  }

  protected start(): void {
    for (const control of all<Control>(this.#form, "[name]")) {
      this.#defaults[control.name] =
        control instanceof HTMLSelectElement
          ? one<HTMLOptionElement>(control, "[selected]").value
          : control.defaultValue;
    }
    this.#form.addEventListener("input", (event) => this.#onInput(event));
    this.#form.addEventListener("compositionend", (event) => this.#onInput(event));
    this.addEventListener("toggle", () => this.typesetWorking(), { capture: true });
    enableHandles(this, (texts) => this.#edit(texts));
    offerSite(this, (texts) => this.#edit(texts));
    const kept = this.target.id === SITE_SOURCE ? siteTexts(this) : {};
    // What was typed before this script ran comes last, so that it wins.
    const early = Object.entries(fieldTexts(this.#form)).filter(([name, text]) => text !== this.#defaults[name]);
    const texts = { ...this.#defaults, ...(this.#linked() ?? this.#draft() ?? kept), ...Object.fromEntries(early) };
    if (JSON.stringify(texts) !== JSON.stringify(this.#defaults)) {
      this.#form.closest("details")?.setAttribute("open", "");
      this.#fill(texts);
      void this.#update();
    }
    warmUp(this.target);
  }

  protected override act(action: string, pressed: HTMLElement): void {
    if (action === "play") return void this.#play(pressed);
    this.#playing = null;
    if (action === "reset") void this.#edit(this.#defaults);
    if (action === "preset") void this.#edit(JSON.parse(pressed.dataset.preset ?? "{}"));
    if (action === "print") void printAlone(this);
    if (action === "csv" || action === "svg") void saveFiles(this, action);
    if (action === "share") void offerLink(this.#link(), this.status);
  }

  /** An open working that came while it was folded has yet to be typeset. */
  async typesetWorking(): Promise<void> {
    if (this.querySelector("[data-fold=working][open] .math")) await this.#update();
  }

  /** Each field is prefixed with the widget's id: the theme has its own uses for `q` and `h`. */
  #link(): string {
    const fields = Object.entries(fieldTexts(this.#form)).map(([name, text]) => [`${this.target.id}.${name}`, text]);
    return `${location.origin}${location.pathname}?${new URLSearchParams(fields)}#${this.id}`;
  }

  #linked(): Texts | null {
    const prefix = `${this.target.id}.`;
    const mine = [...new URLSearchParams(location.search)].filter(([key]) => key.startsWith(prefix));
    return mine.length ? Object.fromEntries(mine.map(([key, text]) => [key.slice(prefix.length), text])) : null;
  }

  #draft(): Texts | null {
    try {
      return JSON.parse(sessionStorage.getItem(this.#draftKey) ?? "null");
    } catch {
      return null;
    }
  }

  /** Keep the fields for as long as this tab lives. From now on they, not the link, are what a reload restores. */
  #keepDraft(): void {
    try {
      sessionStorage.setItem(this.#draftKey, JSON.stringify(fieldTexts(this.#form)));
    } catch {
      return;
    }
    if (this.#linked()) history.replaceState(history.state, "", location.pathname + location.hash);
  }

  #fill(texts: Texts): void {
    for (const control of all<Control>(this.#form, "[name]")) {
      const text = texts[control.name];
      if (typeof text !== "string" || text === control.value) continue;
      if (control instanceof HTMLSelectElement && ![...control.options].some((option) => option.value === text)) {
        control.append(make("option", { value: text }, text)); // so that Python can say what is wrong with it
      }
      control.value = text;
    }
    for (const table of all<TableEditor>(this, "sb-table")) if (table instanceof TableEditor) table.load();
  }

  #edit(texts: Texts, typed = false): Promise<void> {
    this.#fill(texts);
    this.#keepDraft();
    if (typed && this.target.id === SITE_SOURCE) keepSite(this);
    return this.#update();
  }

  #onInput(event: Event): void {
    const control = event.target as HTMLInputElement;
    this.#playing = null;
    if ((event as InputEvent).isComposing) return void this.toggleAttribute("data-stale", true);
    void this.#edit(control.dataset.slides ? { [control.dataset.slides]: control.value } : {}, true);
  }

  /** Show the fields that apply, and bring each slider to its field. */
  #syncForm(texts: Texts): void {
    for (const box of all(this.#form, "[data-when]")) {
      const [name = "", ...values]: string[] = JSON.parse(box.dataset.when ?? "[]");
      box.hidden = !values.includes(texts[name] ?? "") || one(this.#form, `[data-field="${name}"]`).hidden;
    }
    for (const slider of all<HTMLInputElement>(this.#form, "[data-slides]")) {
      const value = Number.parseFloat(texts[slider.dataset.slides ?? ""] ?? "");
      if (Number.isFinite(value)) slider.value = String(value);
    }
  }

  /** One request is out at a time, and edits made meanwhile are sent after it, so the last result is the newest. */
  #update(): Promise<void> {
    this.#syncForm(fieldTexts(this.#form));
    this.toggleAttribute("data-stale", true);
    this.#edited = true;
    this.#work ??= this.#catchUp();
    return this.#work;
  }

  async #catchUp(): Promise<void> {
    while (this.#edited) {
      this.#edited = false;
      const folded = !this.querySelector("[data-fold=working][open]");
      const reply = await ask("update", this.target, { texts: fieldTexts(this.#form), folded }, this.status);
      this.#show(reply ?? { regions: { output: "" }, messages: [], invalid: [], failed: true });
    }
    this.#work = null;
    this.toggleAttribute("data-stale", false);
  }

  #show({ regions, messages, invalid, failed }: Operations["update"][1]): void {
    const open = all(this, "[data-region] details[open]").map((fold) => fold.dataset.fold);
    if (this.querySelector("[data-region] details")) this.dataset.open = open.join(" ");
    const restoreFocus = holdFocus(this);
    for (const [name, html] of Object.entries(regions)) one(this, `[data-region=${name}]`).innerHTML = html;
    for (const fold of all<HTMLDetailsElement>(this, "[data-region] details")) {
      fold.open = this.dataset.open?.split(" ").includes(fold.dataset.fold ?? "") ?? false;
    }
    for (const box of all(this.#form, "[data-field]")) {
      const mine = messages.filter(({ field }) => field === box.dataset.field);
      one(box, ".sb-field-messages").innerHTML = mine.map(({ html }) => html).join("");
      one(box, "[name]").setAttribute("aria-invalid", String(invalid.includes(box.dataset.field ?? "")));
    }
    this.toggleAttribute("data-failed", failed);
    restoreFocus();
    this.dispatchEvent(new Event("sb-updated"));
  }

  async #play(pressed: HTMLElement): Promise<void> {
    if (this.#playing === pressed) {
      this.#playing = null;
      return;
    }
    const name = pressed.dataset.plays ?? "";
    const slider = one<HTMLInputElement>(this, `[data-slides="${name}"]`);
    const [min, max, step] = [Number(slider.min), Number(slider.max), Number(slider.step)];
    const stride = Math.max(1, Math.round((max - min) / step / PLAY_FRAMES));
    this.#playing = pressed;
    pressed.textContent = "暂停";
    this.querySelector("figure")?.scrollIntoView({ block: "nearest", behavior: "smooth" });
    slider.value = slider.min;
    while (this.#playing === pressed && this.isConnected) {
      await Promise.all([this.#edit({ [name]: slider.value }), new Promise((next) => setTimeout(next, FRAME_MS))]);
      if (slider.valueAsNumber + step > max + step / 2) this.#playing = null;
      else if (this.#playing === pressed) slider.value = String(slider.valueAsNumber + stride * step);
    }
    pressed.textContent = "播放";
  }
}
