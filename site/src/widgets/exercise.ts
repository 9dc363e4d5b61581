// An exercise on a page or in 错题本. Its numbers, answers and hints are kept in the study record.

import { actions, all, button, type Control, fieldTexts, isEnter, message, one } from "../dom";
import { Widget } from "../element";
import { ask, warmUp } from "../runtime/engine";
import type { Target } from "../runtime/protocol";
import { addAttempt, freshItem, type Item, newSeed } from "../study/record";
import { changeItem, current, onOutsideChange } from "../study/store";
import { fillAnswers, outcomeOf, showMarks } from "./answers";

export class Exercise extends Widget {
  /** Counts edits, so that marks for an answer that has since changed are dropped. */
  #edits = 0;
  #wantedSeed = 0;

  get #target(): Target {
    return { module: this.dataset.module ?? "", id: this.dataset.exercise ?? "" };
  }

  /** The seed of the numbers on show. */
  get #seed(): number {
    return Number(this.dataset.seed);
  }

  get #status(): HTMLElement {
    return one(this, ".sb-status");
  }

  get #saved(): Item {
    return current().items[this.#target.id] ?? freshItem(this.#seed);
  }

  protected start(): void {
    if (this.closest("sb-exam")) return;
    this.addEventListener("input", (event) => this.#onInput(event.target as Control));
    this.addEventListener("keydown", (event) => {
      if (!isEnter(event) || !(event.target as Element).matches("[name]")) return;
      event.preventDefault();
      void this.#check();
    });
    onOutsideChange(() => this.#restore(), this.signal);
    this.#keepEarlyAnswers();
    void this.#restore();
    warmUp(this.#target);
  }

  protected override act(action: string): void {
    if (this.hasAttribute("data-stale")) return;
    if (action === "check") void this.#check();
    if (action === "solution") void this.#reveal();
    if (action === "hint") this.#showHints(this.#save((item) => item.hints++).hints);
    if (action === "new") {
      changeItem(this.#target.id, newSeed(), () => {});
      void this.#restore();
    }
  }

  #save(edit: (item: Item) => void): Item {
    return changeItem(this.#target.id, this.#seed, (item) => {
      item.answers = fieldTexts(this);
      edit(item);
    });
  }

  /** What was typed before this script ran wins over the record, unless that is for other numbers. */
  #keepEarlyAnswers(): void {
    const { seed, answers } = this.#saved;
    const early = Object.entries(fieldTexts(this)).filter(([name, text]) => text && text !== answers[name]);
    if (!early.length || seed !== this.#seed) return;
    changeItem(this.#target.id, seed, (item) => {
      Object.assign(item.answers, Object.fromEntries(early));
      item.checked = false;
    });
  }

  #onInput(control: Control): void {
    this.#edits++;
    this.#status.replaceChildren();
    this.#save((item) => {
      item.checked = false;
    });
    // A later verdict may rest on this answer, unless it was right on its own.
    const parts = all(this, "[data-part]");
    const index = parts.findIndex((part) => part.contains(control));
    for (const part of parts.filter((part, at) => at === index || (at > index && part.dataset.verdict !== "correct"))) {
      delete part.dataset.verdict;
      one(part, ".sb-feedback").replaceChildren();
    }
  }

  /** Show what the record holds, fetching its numbers if they are not the ones on show. */
  async #restore(): Promise<void> {
    const { seed } = this.#saved;
    const question = one(this, "[data-region=question]");
    this.#wantedSeed = seed;
    if (seed !== this.#seed) {
      this.#edits++;
      this.toggleAttribute("data-stale", true);
      question.inert = true;
      const reply = await ask("question", this.#target, { seed }, this.#status);
      if (seed !== this.#wantedSeed) return;
      if (reply) {
        question.innerHTML = reply.html;
        this.dataset.seed = String(seed);
        one(this, ".sb-solution").hidden = true;
      }
    }
    question.inert = false;
    this.toggleAttribute("data-stale", false);
    const item = this.#saved;
    if (item.seed !== this.#seed) return;
    const changed = Object.entries(fieldTexts(this)).some(([name, text]) => text !== (item.answers[name] ?? ""));
    if (changed) fillAnswers(this, item.answers);
    this.#showHints(item.hints);
    if (changed && item.checked) await this.#check();
    else if (changed) showMarks(this, {});
  }

  async #check(): Promise<void> {
    const [edits, seed, answers] = [this.#edits, this.#seed, fieldTexts(this)];
    const reply = await ask("mark", this.#target, { seed, answers }, this.#status);
    if (!reply || seed !== this.#seed) return;
    if (edits !== this.#edits) {
      // The reader typed on while Python was loading: parts up to the first changed one can still be marked.
      const names = Object.keys(answers);
      const firstChanged = names.findIndex((name) => answers[name] !== fieldTexts(this)[name]);
      for (const name of firstChanged < 0 ? [] : names.slice(firstChanged)) delete reply.marks[name];
    }
    showMarks(this, reply.marks);
    const outcome = outcomeOf(this, reply.marks);
    if (!this.#saved.checked && outcome) {
      this.#save((item) => {
        item.checked = edits === this.#edits;
        addAttempt(item, seed, outcome);
      });
    }
    const done = outcome === "correct" ? "全部正确。" : "";
    this.#status.textContent = Object.values(answers).some((text) => text.trim()) ? done : "请先填写答案。";
  }

  #showHints(count: number): void {
    const hints = all(this, ".sb-hints > li");
    for (const [index, hint] of hints.entries()) hint.hidden = index >= count;
    const more = one<HTMLButtonElement>(this, "[data-action=hint]");
    more.disabled = count >= hints.length;
    more.textContent = count ? `提示 ${Math.min(count, hints.length)}/${hints.length}` : "提示";
  }

  async #reveal(): Promise<void> {
    const seed = this.#seed;
    const reply = await ask("solution", this.#target, { seed }, this.#status);
    if (!reply || seed !== this.#seed) return;
    this.#save((item) => addAttempt(item, seed, "revealed"));
    const again = button(
      "换一组数据再做",
      () => {
        this.act("new");
        this.scrollIntoView({ block: "start" });
      },
      true,
    );
    const solution = one(this, ".sb-solution");
    solution.innerHTML = reply.html;
    solution.append(
      message("note", "已记下你看过这组数据的解答。换一组数据独立做一遍，才知道是不是真的会了。"),
      actions(again),
    );
    solution.hidden = false;
  }
}
