import { html } from "./dom.ts";
import { button, setFace } from "./widgets.ts";

/** Long enough for the browser to have started reading the file. */
const DOWNLOAD_LIFE_MS = 60_000;

export function download(fileName: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  html("a", { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE_MS);
}

/** Copies a field's text. Where the page may not use the clipboard, it selects the text instead. */
export function copyButton(field: HTMLInputElement | HTMLTextAreaElement, className?: string): HTMLButtonElement {
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(field.value);
      setFace(made, { label: "Copied", icon: "copy" });
    } catch {
      field.select();
      setFace(made, { label: "Selected: press Ctrl+C", icon: "copy" });
    }
  };
  const made = button({ label: "Copy", icon: "copy" }, copy, className);
  return made;
}
