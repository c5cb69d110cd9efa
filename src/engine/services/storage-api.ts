import { type LuaFunction, LuaTable, type LuaValue, reserveString } from "../../vm/index.ts";
import { EMPTY_TABLE, getter, type Member, type Members, method, stub, stubs } from "../api/declare.ts";
import { optional, t } from "../api/params.ts";
import type { Core } from "../core.ts";

const NAME = t.string("name");
const SLOT = [t.any("slot"), t.any("shard")] as const;
const CALLBACK = optional(t.callback("callback"));
const WRITE = [NAME, t.string("text"), optional(t.any("encode")), CALLBACK] as const;

function read({ storage }: Core, name: string, callback: LuaFunction | undefined): void {
  callback?.run(storage.has(name), storage.get(name) ?? "");
}

function write({ storage }: Core, name: string, text: string, callback: LuaFunction | undefined): void {
  storage.set(name, text);
  callback?.run(true);
}

function unchanged(doc: string): Member<Core> {
  return method({ doc, args: [t.any("text")], returns: ["string"], run: (_core, text: LuaValue) => text });
}

/** The methods of `TheSim` for what outlasts a game. Here it is kept in memory, and callbacks run at once. */
export const STORAGE_METHODS: Members<Core> = {
  GetPersistentString: method({
    doc: "Calls `callback(found, text)`.",
    args: [NAME, CALLBACK],
    run: (core, name, callback) => read(core, name, callback),
  }),
  SetPersistentString: method({
    doc: "Keeps the text in this side's memory, and calls `callback(true)`.",
    args: WRITE,
    run: (core, name, text, _encode, callback) => write(core, name, text, callback),
  }),
  GetPersistentStringInClusterSlot: method({
    doc: "`GetPersistentString`; there is one slot.",
    args: [...SLOT, NAME, CALLBACK],
    run: (core, _slot, _shard, name, callback) => read(core, name, callback),
  }),
  SetPersistentStringInClusterSlot: method({
    doc: "`SetPersistentString`; there is one slot.",
    args: [...SLOT, ...WRITE],
    run: (core, _slot, _shard, name, text, _encode, callback) => write(core, name, text, callback),
  }),
  CheckPersistentStringExists: method({
    doc: "Calls `callback(found)`.",
    args: [NAME, CALLBACK],
    run: ({ storage }, name, callback) => void callback?.run(storage.has(name)),
  }),
  ErasePersistentString: method({
    doc: "Forgets the text, and calls `callback(found)`.",
    args: [NAME, CALLBACK],
    run({ storage }, name, callback) {
      const found = storage.delete(name);
      callback?.run(found);
    },
  }),
  InitSaveString: method({
    doc: "Empties the buffer that `DataDumper` writes to.",
    run(core) {
      core.saveBuffer = [];
    },
  }),
  AppendSaveString: method({
    doc: "Adds to that buffer.",
    args: [t.string("text")],
    run({ saveBuffer }, text) {
      if (text !== "") saveBuffer.push(text);
    },
  }),
  RemoveLastCommaSaveString: method({
    doc: "Drops a comma from the end of that buffer.",
    run: ({ saveBuffer }) => void saveBuffer.push((saveBuffer.pop() ?? "").replace(/,$/, "")),
  }),
  GetSaveString: getter("What that buffer holds.", "string", ({ saveBuffer }) => {
    reserveString(saveBuffer.reduce((length, piece) => length + piece.length, 0));
    return saveBuffer.join("");
  }),
  GetModDirectoryNames: getter("The folders of the mods.", "string[]", ({ files }) => LuaTable.of(files.modNames())),
  ZipAndEncodeString: unchanged("Gives the text back: nothing needs packing here."),
  DecodeAndUnzipString: unchanged("Undoes `ZipAndEncodeString`."),
  ApplyLocalWordFilter: unchanged("Gives the text back: no word is filtered."),
  ApplyWordFilter: unchanged("Gives the text back: no word is filtered."),
  DecodeKleiData: stub("Only the game's own saves are encoded so.", ""),
  ...stubs("There are no settings files.", "GetLocalSetting GetSetting GetStashedPlayInstance", undefined),
  ...stubs("There are no save files.", "GetSaveFiles GetUserPresetFiles", EMPTY_TABLE),
  GetFileModificationTime: stub("Files have no dates here.", 0),
  ...stubs(
    "Memory is always there.",
    `CanReadConfigurationDirectory CanWriteConfigurationDirectory HasEnoughFreeDiskSpace HasValidLogFile IsAppDataWritable
    IsDocumentsWritable TryLockModDir`,
    true,
  ),
  ...stubs(
    "There is no disk.",
    `AddBatchVerifyFileExists ClearFileSystemAliases EnsureShardIndexPathExists LoadKlumpFile LoadKlumpString
    OnAssetPathResolve PauseFileExistsAsync PreloadFile PurgeLuaFileCache SetSetting StartFileExistsAsync
    StashPlayInstance UnlockModDir`,
  ),
};
