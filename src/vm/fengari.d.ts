// Made while bundling: see src/build/fengari.ts. Each links Fengari's files with ours, and gives their `require`.

declare module "fengari:compiler" {
  export default function link(): (name: "./lparser.js") => import("./compiler/parser-support.ts").Parser;
}

declare module "fengari:api" {
  export default function link(): (name: "fengari-interop") => import("./interop/bridge.ts").Interop;
}
