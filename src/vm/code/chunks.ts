import { compile } from "../compiler/compile.ts";
import type { ChunkCache } from "../options.ts";
import { type ChunkImage, imageFromBytes, imageKey, imageToBytes } from "./image.ts";
import { Prototype } from "./prototype.ts";

const MEGABYTE = 1024 * 1024;
const BYTES_PER_ENTRY = 2048;

function obtainImage(source: string, name: string, cache: ChunkCache | undefined): ChunkImage {
  if (!cache) return compile(source, name);
  const key = imageKey(source, name);
  const stored = cache.get(key, name);
  const restored = stored && imageFromBytes(stored);
  if (restored) return restored;
  const image = compile(source, name);
  cache.put(key, imageToBytes(image), name);
  return image;
}

/** The chunks used last, by name. They hold nothing of any VM, so sharing them changes only how fast a VM starts. */
class RecentChunks {
  private readonly entries = new Map<string, { readonly source: string; readonly main: Prototype }>();
  private bytes = 0;

  constructor(private readonly sourceBytes: number) {}

  /** The main function of a chunk. Throws `LuaSyntaxError`. */
  main(source: string, name: string, cache?: ChunkCache): Prototype {
    const known = this.entries.get(name);
    const main =
      known?.source === source
        ? known.main
        : new Prototype({ image: obtainImage(source, name, cache), name, hits: undefined });
    this.forget(name);
    this.entries.set(name, { source, main });
    this.bytes += source.length + name.length + BYTES_PER_ENTRY;
    while (this.bytes > this.sourceBytes) this.forget(this.entries.keys().next().value!);
    return main;
  }

  private forget(name: string): void {
    const entry = this.entries.get(name);
    if (entry) this.bytes -= entry.source.length + name.length + BYTES_PER_ENTRY;
    this.entries.delete(name);
  }
}

/** What the host loads: room for the game's scripts, and for mods beside them. */
export const hostChunks = new RecentChunks(64 * MEGABYTE);
/** What Lua loads. It is kept apart, so that a mod can neither push the others out nor park much here. */
export const luaChunks = new RecentChunks(2 * MEGABYTE);
