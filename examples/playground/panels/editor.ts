import { indentWithTab } from "@codemirror/commands";
import { indentUnit, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { lua } from "@codemirror/legacy-modes/mode/lua";
import { EditorState } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { basicSetup, EditorView } from "codemirror";
import type { ModError } from "moonhook";
import { byId, fill, h } from "../dom.js";
import type { Draft } from "../draft.js";
import type { Place, Workbench } from "../workbench.js";
import { errorLines, lineAt, setErrors } from "./error-lines.js";

/** An open file. */
interface Sheet {
  readonly draft: Draft;
  readonly path: string;
  /** The text that the runtime was last given. */
  applied: string;
  state: EditorState;
}

const luaFiles = (draft: Draft) => draft.list().filter((path) => /\.lua$/i.test(path));
const isUnapplied = ({ state, applied }: Sheet) => state.doc.toString() !== applied;

/** Edits the mods' Lua. The edits stay in the page, and a save on disk replaces them. */
export class Editor {
  readonly #sheets = new Map<string, Sheet>();
  readonly #picker = byId<HTMLSelectElement>("file");
  readonly #view = new EditorView({ parent: byId("code") });
  readonly #extensions = [
    keymap.of([indentWithTab, ...["Mod-s", "Mod-Enter"].map((key) => ({ key, run: () => this.#apply() }))]),
    basicSetup,
    StreamLanguage.define(lua),
    syntaxHighlighting(classHighlighter),
    indentUnit.of("\t"),
    EditorState.tabSize.of(2),
    EditorView.lineWrapping,
    EditorView.darkTheme.of(true),
    EditorView.contentAttributes.of({ "aria-label": "Lua source" }),
    EditorView.updateListener.of(({ state }) => {
      if (this.#open) this.#open.state = state;
      this.#showButtons();
    }),
    errorLines,
  ];
  #open: Sheet | undefined;
  #seen: readonly ModError[] = [];

  constructor(private readonly bench: Workbench) {
    this.#picker.onchange = () => {
      const [mod, ...path] = this.#picker.value.split("/");
      this.#show({ mod, file: path.join("/") });
    };
    byId("apply").onclick = () => this.#apply();
    byId("revert").onclick = () => this.#revert();
    byId("download").onclick = () => this.#download();
    bench.changed.listen(() => this.#refresh());
    bench.revealed.listen((place) => {
      this.#show(place);
      this.#view.focus();
    });
    addEventListener("beforeunload", (event) => {
      if ([...this.#sheets.values()].some((sheet) => this.#isEdited(sheet))) event.preventDefault();
    });
  }

  #refresh(): void {
    const { drafts, errors } = this.bench;
    for (const [key, { draft, path }] of this.#sheets) {
      if (drafts.get(draft.id) !== draft || !draft.list().includes(path)) this.#sheets.delete(key);
    }
    const groups = [...drafts.values()].map((draft) => {
      const keys = luaFiles(draft).map((path) => `${draft.id}/${path}`);
      return h("optgroup", { label: draft.id }, ...keys.map((key) => h("option", { value: key }, key)));
    });
    fill(this.#picker, ...groups);
    // An editor that nobody is working in goes to each new error.
    const isInUse = this.#view.hasFocus || (this.#open && isUnapplied(this.#open));
    const error = isInUse ? undefined : errors.findLast((standing) => !this.#seen.includes(standing));
    this.#seen = errors;
    this.#show(error ?? { mod: this.#open?.draft.id, file: this.#open?.path });
  }

  #show(place: Place): void {
    const view = this.#view;
    const sheet = this.#sheetAt(place);
    if (sheet !== this.#open || !sheet) {
      this.#open = sheet;
      view.setState(sheet?.state ?? EditorState.create({ extensions: EditorView.editable.of(false) }));
    }
    this.#showButtons();
    if (!sheet) return;
    const { draft, path } = sheet;
    this.#picker.value = `${draft.id}/${path}`;
    if (draft.text(path) !== sheet.applied) this.#replaceText(sheet);
    const errors = this.bench.errors.filter(({ mod, file }) => mod === draft.id && file === path);
    // Their lines are those of the applied text. Until the next is applied, the marks move with the typing.
    if (!isUnapplied(sheet)) view.dispatch({ effects: setErrors.of(errors) });
    if (place.line === undefined || place.file !== path) return;
    const anchor = lineAt(view.state.doc, place.line).from;
    view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
  }

  /** That file, or failing that the mod's main file, or failing that the first mod's. */
  #sheetAt({ mod = "", file }: Place): Sheet | undefined {
    const { drafts } = this.bench;
    const draft = drafts.get(mod) ?? drafts.values().next().value;
    const files = draft ? luaFiles(draft) : [];
    const path = [file, "modmain.lua"].find((wanted) => wanted && files.includes(wanted)) ?? files[0];
    if (!draft || path === undefined) return undefined;
    const [key, doc] = [`${draft.id}/${path}`, draft.text(path)];
    const sheet = this.#sheets.get(key) ?? {
      draft,
      path,
      applied: doc,
      state: EditorState.create({ doc, extensions: this.#extensions }),
    };
    this.#sheets.set(key, sheet);
    return sheet;
  }

  /** As an edit, so that undoing it brings back what was typed here. */
  #replaceText(sheet: Sheet): void {
    sheet.applied = sheet.draft.text(sheet.path);
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert: sheet.applied } });
  }

  #isEdited(sheet: Sheet): boolean {
    return isUnapplied(sheet) || sheet.draft.edits.has(sheet.path);
  }

  #showButtons(): void {
    const sheet = this.#open;
    byId("apply").classList.toggle("primary", sheet !== undefined && isUnapplied(sheet));
    byId("download").hidden = !sheet || !this.#isEdited(sheet);
    byId("revert").hidden = !sheet?.draft.isOnDisk || !this.#isEdited(sheet);
  }

  #apply(): true {
    const sheet = this.#open;
    if (!sheet) return true;
    if (isUnapplied(sheet)) {
      sheet.applied = sheet.state.doc.toString();
      sheet.draft.edits.set(sheet.path, sheet.applied);
    }
    this.bench.load(sheet.draft);
    return true;
  }

  #revert(): void {
    const sheet = this.#open;
    if (!sheet) return;
    const wasApplied = sheet.draft.edits.delete(sheet.path);
    this.#replaceText(sheet);
    if (wasApplied) this.bench.load(sheet.draft);
  }

  #download(): void {
    const href = URL.createObjectURL(new Blob([this.#view.state.doc.toString()]));
    h("a", { href, download: this.#open?.path.split("/").at(-1) }).click();
    URL.revokeObjectURL(href);
  }
}
