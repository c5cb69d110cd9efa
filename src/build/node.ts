import { build } from "esbuild";
import { bundleOptions } from "./options.ts";

const ENTRY_POINTS: Readonly<Record<string, string>> = {
  index: "src/node/index.ts",
  vitest: "src/node/vitest.ts",
  cli: "src/cli/main.ts",
  "spec-worker": "src/node/specs/worker.ts",
};

/** Bundles the library and the command. Every file lands directly in dist/, so each can find the others beside it. */
export async function buildNode(): Promise<void> {
  await build({
    ...bundleOptions,
    entryPoints: ENTRY_POINTS,
    outdir: "dist",
    platform: "node",
    splitting: true,
    external: ["vitest"],
    // Bundled CommonJS packages load Node's modules with `require`.
    banner: { js: 'import { createRequire as $req } from "node:module"; const require = $req(import.meta.url);' },
  });
}
