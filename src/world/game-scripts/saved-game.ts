import { SESSION_ID, WORLD_SAVE } from "../../engine/index.ts";
import type { Side } from "../side.ts";

/** The game's `RESET_ACTION`s for loading a slot, as a server does, and a file, as a client that joins does. */
const START = {
  server: { reset_action: 1, save_slot: 1 },
  client: { reset_action: 2, save_name: WORLD_SAVE },
};

/** World settings that keep creatures, weather and events from coming by themselves. */
const NEVER = `weather lightning frograin wildfires meteorshowers birds butterfly hounds hunt alternatehunt penguins
  deerclops bearger goosemoose liefs deciduousmonster krampus lureplants regrowth petrification pirateraids squid
  fishschools sharks gnarwail malbatross crabking fruitfly wanderingtrader_enabled rifts_enabled spawnprotection`;

const OVERRIDES = `{ specialevent = "none", ${NEVER.replace(/\w+/g, '$& = "never",')} }`;

/** A Lua string literal for any bytes. */
function quoted(bytes: string): string {
  return `"${bytes.replace(/\W/g, (byte) => `\\${String(byte.charCodeAt(0)).padStart(3, "0")}`)}"`;
}

/** Puts into the engine's storage what the game would find on disk: a slot with an empty, flat forest and these mods. */
export function writeSavedGame({ engine, vm, role }: Side, enabledMods: readonly string[]): void {
  const { size } = engine.terrain;
  const mods = `{ ${enabledMods.map((folder) => `[${quoted(folder)}] = { enabled = true }`).join(", ")} }`;
  const files = {
    // A dedicated server reads only the first of these two, and a client only the second.
    "../modoverrides.lua": mods,
    modindex: `{ known_mods = ${mods}, known_api_version = 10 }`,
    shardindex: `{
      version = 5, session_id = "${SESSION_ID}", enabled_mods = {},
      server = { game_mode = "survival" }, world = { options = { overrides = {} } },
    }`,
    [WORLD_SAVE]: `{
      meta = { session_identifier = "${SESSION_ID}", saveversion = 1000, seed = 1 },
      ents = {},
      map = {
        prefab = "forest", width = ${size}, height = ${size}, tiles = "", tiledata = "", has_ocean = true,
        topology = { ids = {}, nodes = {}, edges = {}, colours = {}, level_type = "SURVIVAL", overrides = ${OVERRIDES} },
      },
    }`,
  };
  for (const [name, table] of Object.entries(files)) engine.storage.set(name, `return ${table}`);
  vm.globals.set("json_settings", JSON.stringify(role === "client" ? START.client : START.server));
}
