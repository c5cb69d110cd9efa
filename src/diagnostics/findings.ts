import { defineFinding, type FindingKind } from "./finding.ts";

export const SYNTAX_ERROR: FindingKind = defineFinding({
  code: "syntax-error",
  severity: "error",
  doc: "A file is not valid Lua 5.1.",
});

export const LUA_ERROR: FindingKind = defineFinding({
  code: "lua-error",
  severity: "error",
  doc: "Lua raised an error that nothing caught.",
});

export const LIMIT_EXCEEDED: FindingKind = defineFinding({
  code: "limit-exceeded",
  severity: "error",
  doc: "The mod used more time, memory or entities than the limits allow, most often in an endless loop.",
});

export const NOT_BUILT_IN: FindingKind = defineFinding({
  code: "not-built-in",
  severity: "error",
  doc: "The mod needs a part of the game that dstlab does not have. The mod may well be right: run it with `--game`.",
});

export const NOT_IN_GAME: FindingKind = defineFinding({
  code: "not-in-game",
  severity: "warning",
  doc: "The mod relies on something that works in dstlab and not in the game.",
});
