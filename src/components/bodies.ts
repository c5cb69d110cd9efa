import type { MethodBody, MethodName } from "../vm/index.ts";

/** The bodies of the methods of `Part`, for a class `Self` that is written in several files. */
export type Bodies<Self, Part> = { [K in MethodName<Part>]: MethodBody<Self, NonNullable<Part[K]>> };
