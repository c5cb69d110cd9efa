#!/usr/bin/env node
/**
 * Starts the bundled command with the bytecode that the build saved, which spares a third of a short run. Another
 * version of Node rejects that bytecode, and compiles the source as usual.
 */
import { createRequire } from "node:module";
import type { Script } from "node:vm";

// Importing one of Node's modules loads all that it could lead to, where `require` does not.
const load = createRequire(import.meta.url);
const { existsSync, readFileSync } = load("node:fs") as typeof import("node:fs");
const vm = load("node:vm") as typeof import("node:vm");

const source = new URL("command.js", import.meta.url);
export const bytecode: URL = new URL("command.bytecode", import.meta.url);

export const script: Script = new vm.Script(readFileSync(source, "utf8"), {
  filename: source.href,
  cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
});

const start = script.runInThisContext() as (require: NodeJS.Require, url: string) => void;
start(load, import.meta.url);
