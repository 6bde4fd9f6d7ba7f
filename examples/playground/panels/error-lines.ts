// An extension of the editor: each error's line is marked, with its message underneath.

import { StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import type { ModError } from "moonhook";
import { h } from "../dom.js";
import { explain } from "./places.js";

class Message extends WidgetType {
  constructor(readonly text: string) {
    super();
  }

  override eq({ text }: Message): boolean {
    return text === this.text;
  }

  toDOM(): HTMLElement {
    return h("div.error-message", {}, this.text);
  }
}

/** An error at the end of a file may name a line past it. */
export const lineAt = (doc: Text, line: number) => doc.line(Math.min(Math.max(line, 1), doc.lines));

function decorate(doc: Text, errors: readonly ModError[]): DecorationSet {
  const marks = errors.flatMap((error) => {
    const { from, to } = lineAt(doc, error.line ?? 1);
    return [
      Decoration.line({ class: "error-line" }).range(from),
      Decoration.widget({ widget: new Message(explain(error)), block: true, side: 1 }).range(to),
    ];
  });
  return Decoration.set(marks, true);
}

export const setErrors = StateEffect.define<readonly ModError[]>();

export const errorLines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const errors = effects.findLast((effect) => effect.is(setErrors))?.value;
    return errors ? decorate(newDoc, errors) : marks.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});
