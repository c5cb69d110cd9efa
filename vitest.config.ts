import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { virtualModules } from "./src/build/options.ts";
import { forVite } from "./src/build/virtual-modules.ts";

const built = (file: string): string => fileURLToPath(new URL(`dist/${file}`, import.meta.url));

export default defineConfig({
  plugins: virtualModules.map(forVite),
  resolve: {
    alias: [
      { find: /^dstlab$/, replacement: built("index.js") },
      { find: /^dstlab\/vitest$/, replacement: built("vitest.js") },
    ],
  },
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: ["test/support/global-setup.ts"],
    server: { deps: { external: [/\/dist\//] } },
    // DSTLAB_GAME would put every test on the game's scripts, so only the tests that ask for them get them.
    env: { DSTLAB_GAME: "", DSTLAB_TEST_GAME: process.env.DSTLAB_GAME ?? "" },
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
