import { ENGINE_API, type MemberInfo } from "../../engine/index.ts";
import { SIM_FUNCTIONS, type SimFunction } from "../../world/index.ts";
import type { Chapter, Section } from "./model.ts";

// The parts of the API that are declared as data.

export function simChapter(): Chapter {
  const functions = Object.fromEntries(Object.entries(SIM_FUNCTIONS).map(([name, entry]) => [name, infoOf(entry)]));
  const doc = "Drives the simulation from a scenario or a spec. `sim.role` is the role of the side that it is on.";
  const fields = { role: '"host"|"client"|"dedicated"' };
  return {
    title: "Driving the simulation",
    intro: "This table exists only in dstlab, on either script layer.",
    sections: [{ name: "sim", doc, separator: ".", globals: ["sim"], functions, fields }],
  };
}

function infoOf({ doc, params, returns = [] }: SimFunction): MemberInfo {
  const args = Object.entries(params).map(([name, type]) => ({
    name: name.replace("?", ""),
    type,
    optional: name.endsWith("?"),
  }));
  return { doc, args, returns, stub: false };
}

export function engineChapter(): Chapter {
  const { classes, functions, libraries, constants } = ENGINE_API;
  const fields = Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, typeof value]));
  const sections: Section[] = [
    ...classes.map(({ name, doc, instance, methods }): Section => {
      return { name, doc, separator: ":", globals: instance ? [name, instance] : [name], functions: methods };
    }),
    ...Object.entries(libraries).map(([name, members]): Section => {
      return { name, doc: "", separator: ".", globals: [name], functions: members };
    }),
    { name: "Engine globals", doc: "", separator: "", globals: [], functions, fields },
  ];
  return { title: "Engine", intro: "What the game's C++ gives to Lua. It is the same with `--game`.", sections };
}
