// CodeMirror and the sanitiser, in a file of their own so that only pages with a cell in view download them.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import { HighlightStyle, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import DOMPurify from "dompurify";

export interface Editor {
  /** Replace the code. The reader can undo it. */
  set(code: string): void;
}

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--md-code-hl-keyword-color)" },
  { tag: tags.string, color: "var(--md-code-hl-string-color)" },
  { tag: [tags.number, tags.bool, tags.null], color: "var(--md-code-hl-number-color)" },
  { tag: tags.comment, color: "var(--sb-quiet)" },
]);

const theme = EditorView.theme({
  ".cm-content": { caretColor: "currentColor" },
  ".cm-gutters": { background: "var(--md-code-bg-color)", color: "var(--sb-quiet)", border: "none" },
  "&.cm-focused": { outline: "2px solid var(--sb-accent)" },
});

export function createEditor(
  parent: HTMLElement,
  code: string,
  edited: (code: string) => void,
  run: () => void,
): Editor {
  const runKey = (): boolean => {
    run();
    return true;
  };
  const hadFocus = parent.contains(document.activeElement);
  parent.replaceChildren();
  const view = new EditorView({
    parent,
    doc: code,
    extensions: [
      lineNumbers(),
      history(),
      pythonLanguage,
      indentUnit.of("    "),
      syntaxHighlighting(colours),
      theme,
      keymap.of([{ key: "Mod-Enter", run: runKey, shift: runKey }, ...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ "aria-label": "Python 代码", tabindex: "0" }),
      EditorView.updateListener.of((update) => update.docChanged && edited(update.state.doc.toString())),
    ],
  });
  if (hadFocus) view.focus();
  return { set: (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } }) };
}

/** A program's figure or working, with anything that could run taken out: the code may come from an imported record. */
export function sanitised(html: string): Node | string {
  const clean = DOMPurify.sanitize(html, {
    RETURN_DOM_FRAGMENT: true,
    FORBID_TAGS: ["style", "img", "image", "form", "video", "audio"],
    ADD_TAGS: ["semantics", "annotation"],
  });
  return clean ?? "";
}
