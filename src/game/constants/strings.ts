import type { Fields } from "../../vm/index.ts";

/** `STRINGS`. */
export interface Strings {
  NAMES: Fields<string>;
  ACTIONS: Fields<string | Fields<string>>;
  CHARACTERS: Fields<Fields<unknown>>;
  RECIPE_DESC: Fields<string>;
  UI: { HUD: Fields<string> };
}
