import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { bundleOptions } from "./options.ts";
import { root } from "./root.ts";
import { forEsbuild, type VirtualModules } from "./virtual-modules.ts";

const OUT = "dist/web";
const WORKER = "worker:";

const browser: BuildOptions = { ...bundleOptions, platform: "browser", minify: true, legalComments: "none" };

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

export async function buildWeb(): Promise<void> {
  rmSync(join(root, OUT), { recursive: true, force: true });
  await build({
    ...browser,
    entryPoints: { dstlab: "src/web/index.ts", page: "src/web/page/main.ts" },
    outdir: OUT,
    splitting: true,
    metafile: true,
    loader: { ".css": "text" },
    plugins: [...(browser.plugins ?? []), forEsbuild(workers)],
  });
  await build({ ...browser, entryPoints: ["src/web/page/page.css"], outdir: OUT, sourcemap: false });
  cpSync(join(root, "src/web/static"), join(root, OUT), { recursive: true });
}
