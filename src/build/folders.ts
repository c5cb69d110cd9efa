import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { root } from "./root.ts";
import type { VirtualModules } from "./virtual-modules.ts";

const PREFIX = "folder:";

/** `import files from "folder:lua/game"` gives that folder of the checkout as text, keyed by relative path. */
export const folders: VirtualModules = {
  name: "folders",
  filter: /^folder:/,
  load(id: string): string {
    const folder = join(root, id.slice(PREFIX.length));
    const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .sort();
    const files = paths.map((path) => [relative(folder, path).split(sep).join("/"), readFileSync(path, "utf8")]);
    return `export default ${JSON.stringify(Object.fromEntries(files))};`;
  },
};
