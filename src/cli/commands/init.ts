import type { Command } from "commander";
import { printable } from "../../diagnostics/index.ts";
import { stdout } from "../terminal.ts";

export function addInit(program: Command): void {
  program
    .command("init")
    .description("write a working charged-weapon mod, with a spec, a CI workflow and types for editors")
    .argument("<folder>", "where to write it; the folder's name becomes the mod's")
    .option("--types", "only write or renew the types for editors, in a mod that you already have")
    .action(async (folder: string, flags: { readonly types?: boolean }) => {
      const { writeMod, writeTypes } = await import("../../node/init/init.ts");
      const files = flags.types ? writeTypes(folder) : writeMod(folder);
      stdout.line(printable(`Wrote in ${folder}:\n${files.map((file) => `  ${file}`).join("\n")}`));
      if (!flags.types) stdout.line("In that folder, try: dstlab test --role both, dstlab check . and dstlab serve .");
    });
}
