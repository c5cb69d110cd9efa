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
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
