import type { SimFunction } from "./define.ts";
import { itemFunctions } from "./helpers-items.ts";
import { recordFunctions } from "./helpers-record.ts";
import { reloadFunctions } from "./helpers-reload.ts";
import { timeFunctions } from "./helpers-time.ts";

/** Short ways to say what most tests do. */
export const helperFunctions = {
  ...itemFunctions,
  ...timeFunctions,
  ...recordFunctions,
  ...reloadFunctions,
} satisfies Record<string, SimFunction>;
