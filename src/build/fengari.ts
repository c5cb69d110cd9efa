import type { VirtualModules } from "./virtual-modules.ts";

/** Fengari as dstlab uses it. */
export const fengariModules: readonly VirtualModules[] = [];
