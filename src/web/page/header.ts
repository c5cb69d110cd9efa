import { titleOf } from "../project/project.ts";
import { encodeShare } from "../project/share.ts";
import { zipMods } from "../project/zip-mods.ts";
import { html } from "../ui/dom.ts";
import { copyButton, download } from "../ui/export.ts";
import { button, confirmThen, type Face, showDialog } from "../ui/widgets.ts";
import type { Desk } from "./desk.ts";
import { filesPicked, modsInFiles } from "./dropped.ts";
import { createMenu } from "./menu.ts";
import { parsePlace } from "./places.ts";

/** Runs an action, and shows its failure as a message. */
export type Attempt = (action: () => unknown) => void;

function share(desk: Desk): void {
  const value = new URL(`#share=${encodeShare(desk.draft.edited)}`, location.href).href;
  const link = html("input", { readonly: true, value, "aria-label": "Link" });
  const isLocal = ["127.0.0.1", "localhost"].includes(location.hostname);
  const reach = isLocal
    ? " This one points at your own machine: put what follows # after the address of a hosted sandbox."
    : "";
  const about = html("p", {}, `The link holds the whole mod and its settings; nothing is uploaded.${reach}`);
  showDialog(document.body, "Share this mod", about, link, html("footer", {}, copyButton(link, "primary")));
  link.select();
}

function askToOpen(desk: Desk, attempt: Attempt): void {
  const picker = (label: string, attributes: Readonly<Record<string, string | boolean>>): HTMLElement[] => {
    const input = html("input", { type: "file", hidden: true, "aria-label": label, ...attributes });
    input.addEventListener("change", () => {
      dialog.close();
      attempt(async () => desk.adopt(await modsInFiles(filesPicked(input.files ?? []))));
    });
    return [input, button({ label }, () => input.click(), "primary")];
  };
  const pickers = [picker("Choose a folder", { webkitdirectory: true }), picker("Choose a zip", { accept: ".zip" })];
  const about = html(
    "p",
    {},
    "You can also drop a mod's folder or zip anywhere on the page. It stays in this browser.",
  );
  const dialog = showDialog(document.body, "Open a mod", about, html("footer", {}, ...pickers.flat()));
}

function switchTheme(sandbox: HTMLElement): void {
  const page = document.documentElement;
  const isDark =
    (page.getAttribute("theme") ?? (matchMedia("(prefers-color-scheme: dark)").matches && "dark")) === "dark";
  for (const element of [page, sandbox]) element.setAttribute("theme", isDark ? "light" : "dark");
}

/** The controls of the page's header, which act on whole projects. */
export function createHeaderControls(desk: Desk, sandbox: HTMLElement, attempt: Attempt): HTMLElement[] {
  const action = (face: Face, act: () => unknown, className = "quiet"): HTMLButtonElement =>
    button(face, () => attempt(act), className);
  const confirmed = (title: string, warning: string, verb: string, act: () => unknown) => (): void =>
    confirmThen(document.body, title, warning, verb, () => attempt(act));
  const forget = async (): Promise<void> => {
    await desk.forget();
    location.hash = "";
  };

  const revertWarning = "The mod goes back to how it was opened.";
  const revert = action(
    { label: "Revert edits", icon: "restart" },
    confirmed("Discard your edits?", revertWarning, "Discard", () => desk.revert()),
  );
  const forgetWarning = "This browser's copy and your edits to it are removed. The files on your disk stay.";
  const remove = action(
    { label: "Forget", icon: "remove" },
    confirmed("Forget this mod?", forgetWarning, "Forget", forget),
  );
  const show = (): void => {
    revert.hidden = !desk.isEdited;
    remove.hidden = parsePlace(desk.place ?? "").kind !== "opened";
  };
  show();
  desk.on("change", show);

  const save = (): void => download(`${titleOf(desk.draft.edited)}.zip`, zipMods(desk.draft.edited.mods));
  return [
    createMenu(desk),
    revert,
    remove,
    html("span", { class: "gap" }),
    action({ label: "Open", icon: "folder" }, () => askToOpen(desk, attempt)),
    action({ label: "Download", icon: "download" }, save),
    action({ label: "Switch between light and dark", icon: "theme", compact: true }, () => switchTheme(sandbox)),
    action({ label: "Share", icon: "link" }, () => share(desk), "primary"),
  ];
}
