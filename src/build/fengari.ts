import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import {
  CONFIGURATION_PATCHES,
  LIBRARY_PATCHES,
  CODE_GENERATOR_PATCHES,
  PARSER_PATCHES,
  type Patch,
} from "./fengari-patches.ts";
import { root } from "./root.ts";
import type { VirtualModules } from "./virtual-modules.ts";

/** A set of Fengari's CommonJS files, linked with modules of ours in place of the files that it leaves out. */
interface Assembly {
  /** The files that are kept, by the name they are required by, each with its patches. */
  readonly kept: Readonly<Record<string, readonly Patch[]>>;
  /** For each module of ours, the names of Fengari's files that it stands in for. */
  readonly swapped: Readonly<Record<string, readonly string[]>>;
}

const ASSEMBLIES: Readonly<Record<string, Assembly>> = {
  "fengari:compiler": {
    kept: { "./lparser.js": PARSER_PATCHES, "./lcode.js": CODE_GENERATOR_PATCHES, "./lopcodes.js": [] },
    swapped: {
      "src/vm/compiler/lexer-module.ts": ["./llex.js"],
      "src/vm/compiler/parser-support.ts": [
        "./defs.js",
        "./ldo.js",
        "./lfunc.js",
        "./llimits.js",
        "./lobject.js",
        "./lstring.js",
        "./ltable.js",
        "./lvm.js",
      ],
    },
  },
  "fengari:api": {
    kept: {
      fengari: [],
      "fengari-interop": [],
      "./defs.js": [],
      "./fengaricore.js": [],
      "./fengarilib.js": [],
      "./lauxlib.js": [],
      "./linit.js": LIBRARY_PATCHES,
      "./lua.js": [],
      "./luaconf.js": CONFIGURATION_PATCHES,
      "./lualib.js": LIBRARY_PATCHES,
      "./lutf8lib.js": [],
    },
    swapped: {
      "src/vm/c-api/core.ts": ["./lapi.js", "./ldebug.js", "./ldo.js", "./lstate.js"],
      "src/vm/c-api/libraries.ts": [
        "./lbaselib.js",
        "./lcorolib.js",
        "./ldblib.js",
        "./liolib.js",
        "./lmathlib.js",
        "./loadlib.js",
        "./loslib.js",
        "./lstrlib.js",
        "./ltablib.js",
      ],
    },
  },
};

const locate = createRequire(import.meta.url).resolve;

/** Applies each patch, and fails when one does not fit in exactly the places that it expects. */
export function applyPatches(file: string, source: string, patches: readonly Patch[]): string {
  return patches.reduce((text, { name, find, replace, places = 1 }) => {
    const pieces = text.split(find);
    if (pieces.length - 1 !== places) {
      throw new Error(`The patch "${name}" fits ${file} in ${pieces.length - 1} places, and should in ${places}.`);
    }
    return pieces.join(replace);
  }, source);
}

function wrapFile(name: string, patches: readonly Patch[]): string {
  const path = locate(name.startsWith("./") ? `fengari/src/${name.slice(2)}` : name);
  const source = applyPatches(name, readFileSync(path, "utf8"), patches);
  // With `process` undefined, Fengari takes its browser paths in Node too, and asks for none of Node's modules.
  return `${JSON.stringify(name)}(module, require, process) {\n${source}\n}`;
}

/** The source of a module whose default export links the assembly and gives its `require`. Until then nothing runs. */
function assemble({ kept, swapped }: Assembly): string {
  const swaps = Object.entries(swapped);
  return `
${swaps.map(([path], at) => `import * as ours${at} from ${JSON.stringify(join(root, path))};`).join("\n")}
/*! Fengari and fengari-interop: MIT licence. © 2017-2019 Benoit Giannangeli, Daurnimator; © 1994-2017 Lua.org, PUC-Rio. */
const files = { ${Object.entries(kept)
    .map(([name, patches]) => wrapFile(name, patches))
    .join(",\n")} };
export default function link() {
  const modules = new Map();
  for (const [ours, names] of [${swaps.map(([, names], at) => `[ours${at}, ${JSON.stringify(names)}]`).join(", ")}]) {
    const module = { exports: { ...ours } };
    for (const name of names) modules.set(name, module);
  }
  return function load(name) {
    if (!modules.has(name)) {
      modules.set(name, { exports: {} });
      files[name](modules.get(name), load);
    }
    return modules.get(name).exports;
  };
}`;
}

/** Fengari as dstlab uses it. */
export const fengariModules: readonly VirtualModules[] = [
  {
    name: "fengari",
    filter: /^fengari:/,
    load(id: string): string {
      const assembly = ASSEMBLIES[id];
      if (!assembly) throw new Error(`No module "${id}". There are: ${Object.keys(ASSEMBLIES).join(", ")}.`);
      return assemble(assembly);
    },
  },
];
