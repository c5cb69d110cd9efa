import { Inflate } from "fflate";
import { InputError } from "../diagnostics/index.ts";
import type { Limits } from "../vm/index.ts";
import type { FileTree } from "./folder.ts";
import { normalizePath, staysInside } from "./paths.ts";
import { readZipIndex, type ZipEntry } from "./zip-index.ts";

export type ZipLimits = Pick<Limits, "zipBytes" | "zipFiles">;

const STORED = 0;
const DEFLATED = 8;
/** Small enough that an entry which lies about its size is caught before it has grown far. */
const INFLATE_STEP = 16 * 1024;

/** The files of a zip, each inflated when it is read. `name` is for messages. */
export function zipTree(bytes: Uint8Array, name: string, limits: ZipLimits): FileTree {
  const refuse = (cause: string): never => {
    throw new InputError(`Cannot read ${name}: ${cause}.`);
  };
  const index = readZipIndex(bytes) ?? refuse("it is not a zip, or it is damaged or cut short");
  if (index.length > limits.zipFiles)
    refuse(`it has ${index.length} files, and the limit zipFiles is ${limits.zipFiles}`);
  const size = index.reduce((sum, entry) => sum + entry.size, 0);
  if (size > limits.zipBytes) refuse(`it unpacks to ${size} bytes, and the limit zipBytes is ${limits.zipBytes}`);

  const entries = new Map<string, ZipEntry>();
  for (const entry of index) {
    const path = normalizePath(entry.name);
    if (!staysInside(path)) refuse(`its entry "${entry.name}" leads out of it`);
    if (entry.isEncrypted) refuse("it needs a password");
    if (entry.method !== STORED && entry.method !== DEFLATED)
      refuse("it is compressed with a method other than Deflate");
    if (!/[\\/]$/.test(entry.name) && !/(^|\/)(__MACOSX\/|\._)/.test(path)) entries.set(path, entry);
  }
  return {
    paths: [...entries.keys()].sort(),
    read(path: string): Uint8Array {
      const entry = entries.get(path);
      return (entry && unpack(entry)) ?? refuse(`its entry "${path}" is damaged`);
    },
  };
}

function unpack(entry: ZipEntry): Uint8Array | undefined {
  const content = entry.method === STORED ? entry.data : inflate(entry);
  return content && crc32(content) === entry.checksum ? content : undefined;
}

function inflate({ data, size }: ZipEntry): Uint8Array | undefined {
  const content = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    content.set(chunk, filled);
    filled += chunk.length;
  });
  try {
    for (let start = 0; start < data.length; start += INFLATE_STEP) {
      stream.push(data.subarray(start, start + INFLATE_STEP), start + INFLATE_STEP >= data.length);
    }
  } catch {
    return undefined;
  }
  return content;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = (CRC_TABLE[(crc ^ (bytes[i] ?? 0)) & 0xff] ?? 0) ^ (crc >>> 8);
  return ~crc >>> 0;
}
