import { type Command, InvalidArgumentError, Option } from "commander";
import { printable } from "../../diagnostics/index.ts";
import { wholeNumber } from "../flags.ts";
import { printProgress, stderr, stdout } from "../terminal.ts";

interface ServeFlags {
  readonly port?: number;
  readonly out?: string;
}

function portNumber(text: string): number {
  const port = wholeNumber(text);
  if (port > 65_535) throw new InvalidArgumentError("It must be at most 65535.");
  return port;
}

async function serve(mods: string[], { port, out }: ServeFlags): Promise<void> {
  const { openSite, writeSite } = await import("../../node/serve/site.ts");
  const site = openSite(mods, out === undefined);
  if (out !== undefined) {
    writeSite(site, out);
    return printProgress(`Wrote the sandbox to ${printable(out)}. Any static host can serve that folder.`);
  }
  const { serveSite } = await import("../../node/serve/server.ts");
  const { watchMods } = await import("../../node/serve/watch.ts");
  const server = await serveSite(site, port);
  await watchMods(
    mods,
    () => server.announceChange(),
    (error) => stderr.line(printable(`Some changes on disk may go unnoticed. ${String(error)}`)),
  );
  stdout.line(server.url);
  printProgress(`${mods.length > 0 ? "Saving a file reloads the world. " : ""}Press Ctrl+C to stop.`);
}

export function addServe(program: Command): void {
  program
    .command("serve")
    .description("play and edit mods in a browser, on this machine")
    .argument("[mods...]", "mod folders or zips (default: the examples)")
    .option("--port <n>", "the port; 0 is any free one (default: 4714 if it is free)", portNumber)
    .addOption(new Option("--out <folder>", "write the page as static files instead of serving it").conflicts("port"))
    .action(serve);
}
