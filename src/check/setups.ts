import { counted, type Role } from "../diagnostics/index.ts";
import { peek, valuesOf } from "../explain/index.ts";
import type { Folder } from "../files/index.ts";
import {
  callValue,
  createVm,
  formatNumber,
  fromLuaString,
  HostFunction,
  LuaError,
  LuaTable,
  type LuaValue,
  toLuaString,
} from "../vm/index.ts";
import type { SimulationOptions } from "../world/index.ts";
import { isCounted } from "./coverage.ts";
import type { Setup } from "./scenario.ts";

/** Each takes a boot. All options change at once, so this many values of each are tried besides its default. */
const MOST_VALUES = 4;
/** What differs in the caves. */
export const FEELS_THE_WORLD =
  /\bcaves?\b|(?:is|start|stop)cave|nightmare(?:phase|calm|warn|wild|dawn)|quake|(?:TheWorld|world)\.(?:net|components|has_ocean|topology)|"(?:world|forest)(?:_network)?"/i;

const DEPTHS = {
  first: [3, 2, 2, 1],
  second: [3, 2, 1, 0],
  third: [3, 1, -1],
  caves: [1, 1, 0],
  options: [1, 0, -1],
  further: [1, -1],
} as const satisfies Record<string, Setup["depths"]>;

interface Option {
  readonly name: string;
  /** But for the default, as `--config` takes them. */
  readonly values: readonly string[];
}

/** What the mod's modinfo.lua declares. If that fails, loading will say why. */
function optionsOf(mod: Folder): Option[] {
  const [vm, info, file] = [createVm(), new LuaTable(), mod.find("modinfo.lua")];
  const textOf = (value: LuaValue): string[] => {
    if (typeof value === "number") return [formatNumber(value)];
    return typeof value === "string" || typeof value === "boolean" ? [fromLuaString(String(value))] : [];
  };
  const read = (): Option[] => {
    info.set("locale", "en");
    info.set("folder_name", toLuaString(mod.name));
    info.set("ChooseTranslationTable", new HostFunction("", (table) => valuesOf(table)[0]));
    callValue(vm.load(file === undefined ? "" : mod.source(file).source, "modinfo.lua", info), []);
    return valuesOf(info.get("configuration_options")).flatMap((option) => {
      const others = valuesOf(peek(option, "options")).map((choice) => peek(choice, "data"));
      const values = [...new Set(others.filter((value) => value !== peek(option, "default")).flatMap(textOf))];
      return textOf(peek(option, "name")).flatMap((name) => (/^[^=]+$/.test(name) ? [{ name, values }] : []));
    });
  };
  try {
    return vm.enter("load", read);
  } catch (error) {
    if (error instanceof LuaError) return [];
    throw error;
  }
}

/** The odd ones out of a long list, such as "none" among numbers, are most often at its ends. */
function endsFirst(values: readonly string[]): string[] {
  return values.map((_, at) => values.at(at % 2 === 0 ? at / 2 : -(at + 1) / 2) ?? "");
}

/** The worlds that a check plays in, and sentences on what they leave out. `roles` has at least one. */
export function planSetups(
  { mods, config = {}, world }: SimulationOptions,
  roles: readonly Role[],
): [Setup[], string[]] {
  // The quickest world comes first, as it plays the most. A client comes with a dedicated server.
  const played = (["dedicated", "client", "host"] as const).filter(
    (each) => roles.includes(each) || (each === "dedicated" && roles.includes("client")),
  );
  const role = played.at(-1) ?? "host";
  const options = mods.flatMap((mod) =>
    optionsOf(mod)
      .map(({ name, values }) => ({ key: `${mod.name}:${name}`, name, values: endsFirst(values) }))
      .filter(({ key, name }) => !Object.hasOwn(config, key) && !Object.hasOwn(config, name)),
  );
  const configs = Array.from({ length: MOST_VALUES }, (_, at) =>
    options.flatMap(({ key, values }) => values.slice(at, at + 1).map((value) => [key, value] as const)),
  );
  const feelsTheWorld = (mod: Folder): boolean =>
    mod.tree.paths.some((path) => isCounted(`../mods/mod/${path}`) && FEELS_THE_WORLD.test(mod.source(path).source));
  const left = options.reduce((sum, { values }) => sum + Math.max(0, values.length - MOST_VALUES), 0);
  const setups: Setup[] = [
    ...played.map((each, at) => ({
      role: each,
      depths: at === 0 ? DEPTHS.first : at === 1 ? DEPTHS.second : DEPTHS.third,
      isFirst: at === 0,
      isLast: each === role,
    })),
    ...(world === undefined && mods.some(feelsTheWorld)
      ? [{ role, depths: DEPTHS.caves, world: "cave" } as const]
      : []),
    ...configs
      .filter((each) => each.length > 0)
      .map((each, at) => ({
        role,
        depths: at === 0 ? DEPTHS.options : DEPTHS.further,
        config: Object.fromEntries(each),
      })),
  ];
  return [
    setups,
    left > 0 ? [`${counted(left, "value")} of options that have more than ${MOST_VALUES + 1}; --config sets one`] : [],
  ];
}
