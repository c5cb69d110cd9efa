import type { TechLevels } from "./types.ts";

/** Each kind of research, with the levels that have a name in `TECH`. */
const RESEARCH: Readonly<Record<string, readonly number[]>> = {
  SCIENCE: [1, 2, 3],
  MAGIC: [2, 3],
  ANCIENT: [2, 3, 4],
  CELESTIAL: [1, 3],
  CARTOGRAPHY: [2],
  SEAFARING: [1, 2],
  SCULPTING: [1, 2],
  ORPHANAGE: [1],
  FOODPROCESSING: [1],
  FISHING: [1, 2],
  TURFCRAFTING: [1, 2],
  MASHTURFCRAFTING: [2],
  MADSCIENCE: [1],
  SPIDERCRAFT: [1],
  ROBOTMODULECRAFT: [1],
  BOOKCRAFT: [1],
  LUNARFORGING: [1, 2],
  SHADOWFORGING: [1, 2],
  CARPENTRY: [2, 3],
  SHADOW: [],
};

const NUMERALS = ["", "ONE", "TWO", "THREE", "FOUR"];

/** No research of any kind. */
export const NO_TECH: TechLevels = Object.fromEntries(Object.keys(RESEARCH).map((kind) => [kind, 0]));

export const TECH: Readonly<Record<string, TechLevels>> = {
  ...Object.fromEntries(
    Object.entries(RESEARCH).flatMap(([kind, levels]) => levels.map((level) => [`${kind}_${NUMERALS[level]}`, { [kind]: level }])),
  ),
  NONE: NO_TECH,
  SHADOW_TWO: { SHADOW: 3 },
  MOON_ALTAR_TWO: { CELESTIAL: 3 },
  LOST: { MAGIC: 10, SCIENCE: 10, ANCIENT: 10 },
};
