import { InputError } from "../diagnostics/index.ts";
import type { FileTree } from "./folder.ts";
import { normalizePath, staysInside } from "./paths.ts";

/** Each file's text or bytes by its relative path. */
export type FileContents = Readonly<Record<string, string | Uint8Array>>;

export function memoryTree(files: FileContents): FileTree {
  const contents = new Map<string, string | Uint8Array>();
  for (const [given, content] of Object.entries(files)) {
    const path = normalizePath(given);
    if (!staysInside(path)) throw new InputError(`The file name "${given}" leads out of its mod.`);
    if (typeof content !== "string" && !ArrayBuffer.isView(content)) {
      throw new InputError(`The content of "${given}" must be a string or a Uint8Array.`);
    }
    contents.set(path, content);
  }
  return {
    paths: [...contents.keys()].sort(),
    read(path: string): Uint8Array {
      const content = contents.get(path) ?? "";
      return typeof content === "string" ? new TextEncoder().encode(content) : content;
    },
  };
}
