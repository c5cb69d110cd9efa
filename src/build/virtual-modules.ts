import type { Plugin as EsbuildPlugin } from "esbuild";
import type { Plugin as VitePlugin } from "vitest/config";
import { root } from "./root.ts";

/** Modules whose source is made while bundling. One definition serves the build and the tests. */
export interface VirtualModules {
  readonly name: string;
  /** Which import specifiers it answers. */
  readonly filter: RegExp;
  /** The module's JavaScript. It may import project files by absolute path. */
  load(id: string): string | Promise<string>;
}

export function forEsbuild(modules: VirtualModules): EsbuildPlugin {
  const namespace = modules.name;
  return {
    name: namespace,
    setup(build): void {
      build.onResolve({ filter: modules.filter }, ({ path }) => ({ path, namespace }));
      build.onLoad({ filter: /./, namespace }, async ({ path }) => ({
        contents: await modules.load(path),
        resolveDir: root,
      }));
    },
  };
}

export function forVite(modules: VirtualModules): VitePlugin {
  const prefix = `\0${modules.name}:`;
  return {
    name: modules.name,
    enforce: "pre",
    resolveId: (id) => (modules.filter.test(id) ? prefix + id : undefined),
    load: (id) => (id.startsWith(prefix) ? modules.load(id.slice(prefix.length)) : undefined),
  };
}
