import { cpSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { bundleOptions } from "./options.ts";
import { root } from "./root.ts";
import { forEsbuild, type VirtualModules } from "./virtual-modules.ts";

const OUT = "dist/web";
const WORKER = "worker:";

/**
 * Modules that are bundled apart, and imported by the rest under these names. In one bundle with the element, the
 * page's own world would share its chunks and so bring the whole VM to every embed. Both need the same error classes.
 */
const APART: Readonly<Record<string, string>> = { world: "src/web/bare/index.ts", errors: "src/diagnostics/errors.ts" };

const browser: BuildOptions = { ...bundleOptions, platform: "browser", minify: true, outdir: OUT };

/** `import source from "worker:PATH"` gives that module and all it imports as the text of one script. */
const workers: VirtualModules = {
  name: "workers",
  filter: /^worker:/,
  async load(id: string): Promise<string> {
    const entryPoints = [id.slice(WORKER.length)];
    const { outputFiles } = await build({ ...browser, entryPoints, format: "iife", sourcemap: false, write: false });
    return `export default ${JSON.stringify(outputFiles[0]?.text)};`;
  },
};

/** Links the bundles to each other, and takes from the other folders' index files only what is used. */
const links: Plugin = {
  name: "links",
  setup(bundler): void {
    bundler.onResolve({ filter: /^\..*\.ts$/ }, ({ path: written, resolveDir, kind }) => {
      const path = resolve(resolveDir, written);
      const apart = Object.entries(APART).find(([, source]) => join(root, source) === path)?.[0];
      if (apart && kind !== "entry-point") return { path: `./${apart}.js`, external: true };
      return { path, sideEffects: path.startsWith(join(root, "src/web")) };
    });
  },
};

/** Bundles the page and the embed into dist/web. */
export async function buildWeb(): Promise<void> {
  rmSync(join(root, OUT), { recursive: true, force: true });
  const plugins = [...(browser.plugins ?? []), forEsbuild(workers), links];
  const entryPoints = { dstlab: "src/web/index.ts", page: "src/web/page/main.ts" };
  await Promise.all([
    build({ ...browser, plugins, entryPoints, splitting: true, loader: { ".css": "text" } }),
    build({ ...browser, plugins, entryPoints: APART }),
    build({ ...browser, entryPoints: ["src/web/page/page.css"], sourcemap: false }),
  ]);
  cpSync(join(root, "src/web/static"), join(root, OUT), { recursive: true });
}
