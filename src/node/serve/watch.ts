import { once } from "node:events";
import { realpathSync } from "node:fs";
import { relative, sep } from "node:path";
import { watch } from "chokidar";
import { isPrivate } from "../../files/pack.ts";
import { DEFAULT_LIMITS } from "../../vm/index.ts";
import { findMods } from "../read-mods.ts";
import { findUserPath } from "../user-paths.ts";

/** An editor may save in several steps, and several files at once. */
const SETTLE_MS = 80;

/** Calls `onChange` once for each burst of changes to the mods' folders or zips. Resolves when it is watching. */
export async function watchMods(
  mods: readonly string[],
  onChange: () => void,
  onError: (error: unknown) => void,
): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const roots = mods.flatMap((mod) =>
    findMods([mod], DEFAULT_LIMITS).map(({ directory }) => directory ?? findUserPath(mod)),
  );
  const watchers = [...new Set(roots.map((root) => realpathSync(root)))].map((root) => {
    const ignored = (path: string): boolean => isPrivate(relative(root, path).replaceAll(sep, "/"));
    return watch(root, { ignored, ignoreInitial: true, followSymlinks: false })
      .on("error", onError)
      .on("all", () => {
        clearTimeout(timer);
        timer = setTimeout(onChange, SETTLE_MS);
      });
  });
  await Promise.allSettled(watchers.map((watcher) => once(watcher, "ready")));
}
