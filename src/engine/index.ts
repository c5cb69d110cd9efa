export type * from "./types.ts";
export type * from "./views/entity.ts";
export type * from "./views/services.ts";
