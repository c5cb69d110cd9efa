import { didYouMean, InputError } from "../diagnostics/index.ts";
import { formatNumber, fromLuaString, LuaTable, type LuaValue, toLuaString } from "../vm/index.ts";
import type { ConfigValue, Settings } from "./settings.ts";

/**
 * Matches the user's configuration to the options that the mods declare. `infos` has the environment that each
 * modinfo.lua ran in, by folder name. The result has the chosen values by folder and option name. All are Lua strings.
 */
export function resolveConfig(
  config: Settings["config"] = {},
  infos: ReadonlyMap<string, LuaTable>,
): Map<string, Map<string, LuaValue>> {
  const declared = [...infos].flatMap(([folder, info]) =>
    tablesIn(info.get("configuration_options")).map((option) => ({ folder, option, name: textOf(option.get("name")) })),
  );
  const chosen = new Map([...infos.keys()].map((folder) => [folder, new Map<string, LuaValue>()]));
  for (const [key, given] of Object.entries(config)) {
    const matches = declared.filter(({ folder, name }) => key === name || key === `${fromLuaString(folder)}:${name}`);
    if (matches.length === 0) {
      const names = declared.map(({ name }) => name).filter((name) => name !== "");
      const advice = didYouMean(key, names) ?? `There ${names.length > 0 ? `are: ${names.join(", ")}` : "are none"}.`;
      throw new InputError(`No mod has a configuration option "${key}". ${advice}`);
    }
    for (const { folder, option, name } of matches) chosen.get(folder)?.set(toLuaString(name), valueFor(option, given));
  }
  return chosen;
}

/** Text from a command line names a choice by its value or its label. Like the game, this also takes a value not listed. */
function valueFor(option: LuaTable, given: ConfigValue): LuaValue {
  if (typeof given !== "string") return given;
  const choices = tablesIn(option.get("options"));
  const choice =
    choices.find((each) => textOf(each.get("data")) === given) ??
    choices.find((each) => textOf(each.get("description")).toLowerCase() === given.toLowerCase());
  if (choice) return choice.get("data");

  const types = new Set([option.get("default"), ...choices.map((each) => each.get("data"))].map((data) => typeof data));
  if (types.has("number") && given.trim() !== "" && Number.isFinite(Number(given))) return Number(given);
  if (types.has("boolean") && (given === "true" || given === "false")) return given === "true";
  if (types.has("string") || choices.length === 0) return toLuaString(given);
  const listed = choices.map((each) => textOf(each.get("data"))).join(", ");
  throw new InputError(`The option "${textOf(option.get("name"))}" cannot be "${given}". Its choices are: ${listed}.`);
}

function tablesIn(list: LuaValue): LuaTable[] {
  const values = list instanceof LuaTable ? [...list.entries()].map(([, value]) => value) : [];
  return values.filter((value) => value instanceof LuaTable);
}

function textOf(value: LuaValue): string {
  if (typeof value === "number") return formatNumber(value);
  if (typeof value === "boolean") return String(value);
  return typeof value === "string" ? fromLuaString(value) : "";
}
