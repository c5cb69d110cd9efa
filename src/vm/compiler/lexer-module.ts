// Stands in for Fengari's llex.js.
import type { Lexer } from "./lexer.ts";
import { spell, Token } from "./tokens.ts";

/** Lua 5.3's other tokens get a number that the lexer never gives. */
export const RESERVED = { ...Token, TK_GOTO: -1, TK_DBCOLON: -1, TK_IDIV: -1, TK_SHL: -1, TK_SHR: -1, TK_INT: -1 };

export const luaX_next = (lexer: Lexer): void => lexer.advance();
export const luaX_lookahead = (lexer: Lexer): number => lexer.peek();
export const luaX_newstring = (_lexer: Lexer, string: string): string => string;
export const luaX_token2str = (_lexer: Lexer, token: number): string => `'${spell(token)}'`;
export const luaX_syntaxerror = (lexer: Lexer, message: string): never => lexer.failAtToken(message);
