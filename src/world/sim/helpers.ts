import type { SimFunction } from "./define.ts";

export const helperFunctions = {} satisfies Record<string, SimFunction>;
