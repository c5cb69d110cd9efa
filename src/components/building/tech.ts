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
  PERDOFFERING: [1, 3],
  ...Object.fromEntries(
    ["WARG", "PIG", "CARRAT", "BEEF", "CATCOON", "RABBIT", "DRAGON", "WORM", "KNIGHT"].map((animal) => [
      `${animal}OFFERING`,
      [3],
    ]),
  ),
  CARNIVAL_PRIZESHOP: [1],
  CARNIVAL_HOSTSHOP: [1, 3],
  HERMITCRABSHOP: [1, 3, 5, 7],
  SHELLWEAVER: [1, 3],
  RABBITKINGSHOP: [2],
  WAGPUNK_WORKSTATION: [2],
  WINTERSFEASTCOOKING: [1],
};

const NUMERALS = ["", "ONE", "TWO", "THREE", "FOUR", "FIVE", "SIX", "SEVEN"];

/** The recipes of a festival cannot be researched while it is not on, and none is. */
const FESTIVALS = "HALLOWED_NIGHTS WINTERS_FEAST YOTG YOTV YOTP YOTC YOTB YOT_CATCOON YOTR YOTD YOTS YOTH".split(" ");

/** No research of any kind. */
export const NO_TECH: TechLevels = Object.fromEntries(Object.keys(RESEARCH).map((kind) => [kind, 0]));

export const TECH: Readonly<Record<string, TechLevels>> = {
  ...Object.fromEntries(
    Object.entries(RESEARCH).flatMap(([kind, levels]) =>
      levels.map((level) => [`${kind}_${NUMERALS[level]}`, { [kind]: level }]),
    ),
  ),
  ...Object.fromEntries(FESTIVALS.map((name) => [name, { SCIENCE: 10 }])),
  NONE: NO_TECH,
  SHADOW_TWO: { SHADOW: 3 },
  MOON_ALTAR_TWO: { CELESTIAL: 3 },
  LOST: { MAGIC: 10, SCIENCE: 10, ANCIENT: 10 },
};
