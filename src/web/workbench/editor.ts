import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { Annotation, EditorState, type Text } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Finding } from "../../diagnostics/index.ts";
import { contentOf, type FileName, withFile } from "../project/project.ts";
import { isFinding } from "../session/protocol.ts";
import type { Sandbox } from "../session/sandbox.ts";
import { html } from "../ui/dom.ts";
import { button } from "../ui/widgets.ts";
import { askToAddFile, askToDeleteFile, canDelete } from "./file-actions.ts";
import { editableFiles, firstFileToShow, idOf, labelsOf, textOf } from "./files.ts";
import { extensionsFor } from "./lua-mode.ts";
import { type Tab, Tabs } from "./tabs.ts";

/** Marks a change that came with the project, and so is not an edit to it. */
const fromOutside = Annotation.define<true>();

/** What can be marked at a line: a finding of the world's or of `check`, or a spec's failure. */
export type Mark = Pick<Finding, "severity" | "mod" | "file" | "line" | "message" | "hint">;

const isIn = (mark: Mark, { mod, path }: FileName): boolean =>
  mark.mod === mod && mark.file?.toLowerCase() === path.toLowerCase();

const lineOf = (doc: Text, line = 1): ReturnType<Text["line"]> => doc.line(Math.max(1, Math.min(doc.lines, line)));

function diagnosticOf({ severity, line, message, hint }: Mark, doc: Text): Diagnostic {
  const { from, to, text } = lineOf(doc, line);
  return {
    from: from + text.length - text.trimStart().length,
    to,
    severity: severity === "note" ? "info" : severity,
    message: hint === undefined ? message : `${message}\n${hint}`,
  };
}

/** The project's text files, a tab each. Every file keeps its own undo history. */
export class Editor {
  readonly element: HTMLElement;
  private readonly view: EditorView;
  private readonly tabs = new Tabs("Files", (id) => this.open(this.files().find((file) => idOf(file) === id)));
  private readonly states = new Map<string, EditorState>();
  private readonly add: HTMLButtonElement;
  private readonly remove: HTMLButtonElement;
  private file: FileName | undefined;
  private toolMarks: readonly Mark[] = [];
  private isMarkingDue = false;

  constructor(
    private readonly sandbox: Sandbox,
    root: ShadowRoot,
  ) {
    const parent = html("div", { class: "code", role: "tabpanel" });
    this.view = new EditorView({ parent, root });
    const addFile = (): void => this.file && askToAddFile(parent, sandbox, this.file.mod, (file) => this.open(file));
    const deleteFile = (): void => this.file && askToDeleteFile(parent, sandbox, this.file, () => this.follow());
    this.add = button({ label: "Add a file", icon: "add", compact: true }, addFile, "quiet");
    this.remove = button({ label: "Delete this file", icon: "remove", compact: true }, deleteFile, "quiet");
    this.element = html(
      "section",
      { class: "editor" },
      html("header", {}, this.tabs.element, this.add, this.remove),
      parent,
    );

    sandbox.on("load", () => this.follow());
    sandbox.on("restart", () => this.markFromTools([]));
    sandbox.on("entry", (entry) => isFinding(entry) && this.markSoon());
    this.follow();
  }

  /** Marks what the specs or `check` found, beside the world's own findings, until the next reload. */
  markFromTools(marks: readonly Mark[]): void {
    this.toolMarks = marks;
    this.markSoon();
  }

  reveal(mark: Mark): void {
    const file = this.files().find((each) => isIn(mark, each));
    if (!file) return;
    this.open(file);
    const { from } = lineOf(this.view.state.doc, mark.line);
    this.view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y: "center" }) });
    this.view.focus();
  }

  private files(): FileName[] {
    return editableFiles(this.sandbox.project);
  }

  /** Stays on the open file if the project still has it. */
  private follow(): void {
    const { file, sandbox } = this;
    const isStillThere = file && contentOf(sandbox.project, file) !== undefined;
    this.open(isStillThere ? file : firstFileToShow(sandbox.project));
  }

  private open(file: FileName | undefined): void {
    const { view, states } = this;
    if (this.file) states.set(idOf(this.file), view.state);
    const state = file && (states.get(idOf(file)) ?? this.createState(file));
    if (state !== view.state) {
      view.setState(state ?? EditorState.create({ extensions: EditorView.editable.of(false) }));
      view.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main.head, { y: "center" }) });
    }
    this.file = file;
    this.add.disabled = !file;
    this.remove.disabled = !file || !canDelete(file);
    // A change from outside goes into the history, so that what it replaced can be had back.
    const insert = view.state.toText(file ? textOf(this.sandbox.project, file) : "");
    if (!insert.eq(view.state.doc)) {
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert }, annotations: fromOutside.of(true) });
    }
    this.mark();
  }

  private createState(file: FileName): EditorState {
    const { sandbox } = this;
    const saveEdits = EditorView.updateListener.of(({ docChanged, transactions, state: { doc } }) => {
      if (!docChanged || transactions.some((transaction) => transaction.annotation(fromOutside))) return;
      const lineEnd = /\r\n?|\n/.exec(textOf(sandbox.project, file))?.[0];
      sandbox.edit(withFile(sandbox.project, file, doc.sliceString(0, doc.length, lineEnd)));
    });
    const extensions = [lintGutter(), extensionsFor(file.path), saveEdits];
    return EditorState.create({ doc: textOf(sandbox.project, file), extensions });
  }

  private markSoon(): void {
    if (this.isMarkingDue) return;
    this.isMarkingDue = true;
    queueMicrotask(() => {
      this.isMarkingDue = false;
      this.mark();
    });
  }

  private mark(): void {
    const { view, file } = this;
    const marks = [...this.sandbox.entries.filter(isFinding), ...this.toolMarks];
    const here = marks.filter((mark) => file && mark.line !== undefined && isIn(mark, file));
    view.dispatch(
      setDiagnostics(
        view.state,
        here.map((mark) => diagnosticOf(mark, view.state.doc)),
      ),
    );

    const files = this.files();
    const labels = labelsOf(files);
    const tabs = files.map((each, index): Tab => {
      const has = (severity: Mark["severity"]): boolean =>
        marks.some((one) => one.severity === severity && isIn(one, each));
      const mark = has("error") ? "error" : has("warning") ? "warning" : undefined;
      return { id: idOf(each), label: labels[index] ?? each.path, title: idOf(each), mark };
    });
    this.tabs.show(tabs, file && idOf(file));
  }
}
