import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { ChunkCache } from "../../vm/index.ts";
import type { Machine } from "./locate.ts";

/** The version of the layout of an entry: the SHA-1 of the content, then the content. */
const LAYOUT = "v1";
const CHECKSUM_BYTES = 20;

/** `DSTLAB_CACHE`, or where the system keeps caches. */
export function cacheFolder({ platform, home, env }: Machine): string {
  if (env.DSTLAB_CACHE) return env.DSTLAB_CACHE;
  if (platform === "win32") return join(env.LOCALAPPDATA || join(home, "AppData", "Local"), "dstlab", "Cache");
  if (platform === "darwin") return join(home, "Library", "Caches", "dstlab");
  return join(env.XDG_CACHE_HOME || join(home, ".cache"), "dstlab");
}

function checksum(bytes: Uint8Array): Buffer {
  return createHash("sha1").update(bytes).digest();
}

/**
 * A file for each key. An entry appears whole or not at all, so processes can share the folder. One that is missing or
 * damaged is a miss, and a folder that cannot be written only makes everything a miss.
 */
export class DiskCache implements ChunkCache {
  private readonly folder: string;
  private isWritable = true;

  constructor(
    root: string,
    private readonly onUnwritable: (folder: string) => void,
  ) {
    this.folder = join(root, LAYOUT);
  }

  get(key: string): Uint8Array | undefined {
    try {
      const entry = readFileSync(join(this.folder, key));
      const content = entry.subarray(CHECKSUM_BYTES);
      return checksum(content).equals(entry.subarray(0, CHECKSUM_BYTES)) ? content : undefined;
    } catch {
      return undefined;
    }
  }

  put(key: string, bytes: Uint8Array): void {
    if (!this.isWritable) return;
    const draft = join(this.folder, `${randomUUID()}.tmp`);
    try {
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(draft, Buffer.concat([checksum(bytes), bytes]));
    } catch {
      this.isWritable = false;
      this.onUnwritable(this.folder);
      return;
    }
    try {
      renameSync(draft, join(this.folder, key));
    } catch {
      // Windows refuses while another process reads the entry, which then holds the same bytes already.
      rmSync(draft, { force: true });
    }
  }

  /** The plain data kept under `key`, made first if there is none. The key has to name the data's format. */
  remember<Data>(key: string, make: () => Data): Data {
    const kept = this.get(key);
    if (kept) return JSON.parse(new TextDecoder().decode(kept)) as Data;
    const made = make();
    this.put(key, new TextEncoder().encode(JSON.stringify(made)));
    return made;
  }
}
