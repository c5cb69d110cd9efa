import link from "fengari:compiler";
import type { ChunkImage } from "../code/image.ts";
import { writeImage } from "./image-writer.ts";
import { Lexer } from "./lexer.ts";
import { Proto } from "./parser-support.ts";

const parser = link()("./lparser.js");

/** Compiles source bytes with Fengari's parser and code generator, or throws `LuaSyntaxError`. */
export function compile(source: string, chunkName: string): ChunkImage {
  const state = new parser.FuncState();
  state.f = new Proto();
  parser.mainfunc(new Lexer(source, chunkName, new parser.Dyndata()), state);
  return writeImage(state.f);
}
