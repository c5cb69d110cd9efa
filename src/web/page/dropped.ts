import { InputError } from "../../diagnostics/index.ts";
import { memoryTree } from "../../files/index.ts";
import { isPrivate } from "../../files/pack.ts";
import { PAGE_LIMITS, readMods, unzipMods } from "../project/archive.ts";
import type { Mod } from "../project/project.ts";

/** A file that a person chose, with its path from the folder that they chose. */
export type Chosen = readonly [path: string, file: File];

const tooMany = (): InputError =>
  new InputError(`That is more than ${PAGE_LIMITS.zipFiles} files, which is the limit.`);

async function collect(entry: FileSystemEntry, found: Chosen[]): Promise<void> {
  if (isPrivate(entry.name)) return;
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    if (found.push([entry.fullPath.slice(1), file]) > PAGE_LIMITS.zipFiles) throw tooMany();
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const nextBatch = (): Promise<FileSystemEntry[]> =>
    new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) {
    for (const child of batch) await collect(child, found);
  }
}

/** Call this within the drop event, after which its items are gone. */
export async function filesDropped({ items, files }: DataTransfer): Promise<Chosen[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (entries.length === 0) return filesPicked(files);
  const found: Chosen[] = [];
  for (const entry of entries) await collect(entry, found);
  return found;
}

export function filesPicked(files: Iterable<File>): Chosen[] {
  return [...files]
    .map((file): Chosen => [file.webkitRelativePath || file.name, file])
    .filter(([path]) => !isPrivate(path));
}

/** The mods in one or more zips, or in a folder, or in a mod's loose files. */
export async function modsInFiles(chosen: readonly Chosen[]): Promise<Mod[]> {
  if (chosen.length === 0) throw new InputError("There are no files in that.");
  if (chosen.length > PAGE_LIMITS.zipFiles) throw tooMany();
  if (chosen.reduce((sum, [, file]) => sum + file.size, 0) > PAGE_LIMITS.zipBytes) {
    throw new InputError(`That is more than ${PAGE_LIMITS.zipBytes / 2 ** 20} MB, which is the limit.`);
  }
  const contents = await Promise.all(
    chosen.map(async ([path, file]) => [path, new Uint8Array(await file.arrayBuffer())] as const),
  );
  if (chosen.every(([path]) => /^[^/]+\.zip$/i.test(path)))
    return contents.flatMap(([path, zip]) => unzipMods(path, zip));
  const folder = /^([^/]+)\//.exec(contents[0]?.[0] ?? "")?.[1];
  const isOneFolder = folder !== undefined && contents.every(([path]) => path.startsWith(`${folder}/`));
  return readMods(isOneFolder ? folder : "dropped-files", memoryTree(Object.fromEntries(contents)));
}
