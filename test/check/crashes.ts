import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { dstlab } from "../support/command.ts";

export const TIMEOUT = 1_200_000;

/** The Lua files of a mod, by path. */
export function filesOf(folder: string): Record<string, string> {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".lua"));
  return Object.fromEntries(
    paths.map((path) => [path.replaceAll("\\", "/"), readFileSync(join(folder, path), "utf8")]),
  );
}

/** The line to point at ends in "-- FAULT". */
export const faultsIn = (files: Record<string, string>) =>
  Object.entries(files)
    .flatMap(([file, text]) =>
      text.split("\n").flatMap((line, at) => (line.endsWith("-- FAULT") ? [`${file}:${at + 1}`] : [])),
    )
    .sort();

export function errorsOf(game: string, ...args: string[]) {
  const { stdout } = dstlab(["check", ...args, "--json", "--quiet", "--game", game], { timeout: TIMEOUT });
  return JSON.parse(stdout).findings.filter(({ severity }) => severity === "error");
}

export const placesOf = (errors) => [...new Set<string>(errors.map(({ file, line }) => `${file}:${line}`))].sort();
