import { isModinfo } from "../../files/mods.ts";
import { type FileName, withFile } from "../project/project.ts";
import type { Sandbox } from "../session/sandbox.ts";
import { html } from "../ui/dom.ts";
import { confirmThen, showDialog } from "../ui/widgets.ts";
import { objectionTo } from "./files.ts";

export function askToAddFile(parent: Element, sandbox: Sandbox, mod: string, onAdded: (file: FileName) => void): void {
  const input = html("input", { "aria-label": "Path", placeholder: "scripts/prefabs/thing.lua", autofocus: true });
  const submit = html("button", { class: "primary" }, "Add");
  const form = html("form", { method: "dialog", class: "row" }, input, submit);
  const file = (): FileName => ({ mod, path: input.value.trim() });
  const validate = (): void => input.setCustomValidity(objectionTo(sandbox.project, file()) ?? "");
  validate();
  input.addEventListener("input", validate);
  form.addEventListener("submit", () => {
    sandbox.edit(withFile(sandbox.project, file(), ""));
    onAdded(file());
  });
  showDialog(parent, `Add a file to ${mod}`, form);
}

export const canDelete = ({ path }: FileName): boolean => path.includes("/") || !isModinfo(path);

export function askToDeleteFile(parent: Element, sandbox: Sandbox, file: FileName, onDeleted: () => void): void {
  confirmThen(parent, "Delete this file?", `${file.path} will be removed from this copy of the mod.`, "Delete", () => {
    sandbox.edit(withFile(sandbox.project, file, undefined));
    onDeleted();
  });
}
