import type { Command } from "commander";

export function addLua(_program: Command): void {}
