import { InputError } from "../../diagnostics/index.ts";
import { type ZipLimits, zipTree } from "../../files/index.ts";
import { bytesToLuaString } from "../../vm/index.ts";
import { hashOf } from "../hash.ts";
import type { Clip } from "../types.ts";

const MAGIC = "ANIM";
/** Klei's tools write 4. Some others write the same layout under the version of build.bin. */
const VERSIONS = [4, 6];
const TOTALS_BYTES = 12;
const BOUNDING_BOX_BYTES = 16;
const EVENT_BYTES = 4;
const ELEMENT_BYTES = 40;

/** The key of an animation among those of all banks. `bank` is a hash. */
export function clipKey(bank: number, name: string | number): string {
  return `${bank}/${hashOf(name)}`;
}

/**
 * The animations in one of the game's animation zips, by `clipKey`; none if it holds only a build. Of an animation's
 * facings the first counts. Throws an `InputError` for a damaged file.
 */
export function readAnimationZip(bytes: Uint8Array, name: string, limits: ZipLimits): Map<string, Clip> {
  const tree = zipTree(bytes, name, limits);
  if (!tree.paths.includes("anim.bin")) return new Map();
  try {
    return readClips(new Reader(tree.read("anim.bin")), name);
  } catch (error) {
    if (error instanceof RangeError) throw new InputError(`Cannot read ${name}: its anim.bin is cut short.`);
    throw error;
  }
}

function readClips(reader: Reader, fileName: string): Map<string, Clip> {
  if (reader.text(MAGIC.length) !== MAGIC || !VERSIONS.includes(reader.word())) {
    throw new InputError(`Cannot read ${fileName}: its anim.bin is not an animation file of a known version.`);
  }
  reader.skip(TOTALS_BYTES);
  const clips = new Map<string, Clip>();
  for (let left = reader.word(); left > 0; left--) {
    const name = reader.text(reader.word());
    reader.skip(1); // The mask of facings.
    const key = clipKey(reader.word(), name);
    const clip = { frameRate: reader.float(), frames: reader.word() };
    for (let frame = 0; frame < clip.frames; frame++) {
      reader.skip(BOUNDING_BOX_BYTES);
      reader.skip(reader.word() * EVENT_BYTES);
      reader.skip(reader.word() * ELEMENT_BYTES);
    }
    if (clip.frameRate > 0 && !clips.has(key)) clips.set(key, clip);
  }
  return clips;
}

/** Reads little-endian values in turn, and throws a `RangeError` past the end. */
class Reader {
  private readonly view: DataView;
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Gives the offset that it started from. */
  skip(count: number): number {
    const start = this.at;
    this.at += count;
    if (this.at > this.bytes.length) throw new RangeError("past the end");
    return start;
  }

  word(): number {
    return this.view.getUint32(this.skip(4), true);
  }

  float(): number {
    return this.view.getFloat32(this.skip(4), true);
  }

  text(length: number): string {
    return bytesToLuaString(this.bytes.subarray(this.skip(length), this.at));
  }
}
