import { InputError } from "../../diagnostics/index.ts";
import { subtree, zipTree } from "../../files/index.ts";
import { isPrivate } from "../../files/pack.ts";
import { PAGE_LIMITS, readMod } from "./archive.ts";
import { isRecord, type Project, readSettings } from "./project.ts";
import { zipMods } from "./zip-mods.ts";

const VERSION = "1";
const MANIFEST = "dstlab.json";
/** Firefox takes no address longer than a mebibyte. */
const LONGEST_CODE = 1_000_000;

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (digit) => digit.charCodeAt(0));
}

/** What follows `#share=` in a link: the format's version, a dot, and a zip of the mods and their settings. */
export function encodeShare({ mods, settings }: Project): string {
  // A zip has checksums for its files but not for their names, so the manifest lists those.
  const listed = mods.map(({ name, files }) => ({
    name,
    paths: Object.keys(files).filter((path) => !isPrivate(path)),
  }));
  const zip = zipMods(mods, { [MANIFEST]: JSON.stringify({ mods: listed, settings }) });
  if ((zip.length * 4) / 3 > LONGEST_CODE) {
    const sizes = `${Math.round(zip.length / 1000)} kB zipped, and a link holds ${(LONGEST_CODE * 3) / 4000} kB`;
    throw new InputError(`This mod is too large for a link: it is ${sizes}. Download it as a zip instead.`);
  }
  return `${VERSION}.${toBase64Url(zip)}`;
}

function unpack(data: string): Project {
  const tree = zipTree(fromBase64Url(data), "the link", PAGE_LIMITS);
  const manifest: unknown = JSON.parse(new TextDecoder().decode(tree.read(MANIFEST)));
  if (!isRecord(manifest) || !Array.isArray(manifest.mods)) throw new InputError("It lists no mods.");
  const mods = manifest.mods.map((mod: unknown) => {
    if (!isRecord(mod) || typeof mod.name !== "string" || !Array.isArray(mod.paths))
      throw new InputError("It lists no files.");
    return readMod(mod.name, { ...subtree(tree, `${mod.name}/`), paths: [...new Set(mod.paths.map(String))] });
  });
  return { mods, settings: readSettings(manifest.settings) };
}

export function decodeShare(code: string): Project {
  const [, version, data = ""] = /^(\d+)\.(.*)$/s.exec(code) ?? [];
  if (version !== undefined && version !== VERSION) {
    throw new InputError(`This link has format ${version}, and this dstlab reads format ${VERSION}. Try a newer one.`);
  }
  try {
    return unpack(data);
  } catch (error) {
    const cause = error instanceof InputError ? ` ${error.message}` : "";
    throw new InputError(`This link is damaged: check that all of it was copied.${cause}`);
  }
}
