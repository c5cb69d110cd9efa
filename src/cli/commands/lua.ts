import type { Command } from "commander";
import { limitFlag, seedFlag } from "../flags.ts";
import { type LuaFlags, runLuaFile } from "../lua/run-file.ts";

export function addLua(program: Command): void {
  program
    .command("lua")
    .description("run a file of plain Lua 5.1, with no game")
    .argument("<file>", "the Lua file; it can read what is in its folder")
    .argument("[args...]", "what it gets as ... and arg")
    .addOption(seedFlag())
    .addOption(limitFlag())
    .action((file: string, args: string[], flags: LuaFlags) => {
      process.exitCode = runLuaFile(file, args, flags);
    });
}
