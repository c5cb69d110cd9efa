import type { Cues } from "../cues.ts";
import type { Feature } from "../guide.ts";
import type { Depth } from "../scenario.ts";
import type { Stage } from "../stage.ts";

/** What the trials of one prefab, or of the player, go by. */
export interface Brief {
  readonly depth: Depth;
  /** The mods' code that is involved. */
  readonly cues: Cues;
  /** The mods' own prefabs and characters. */
  readonly prefabs: readonly string[];
  readonly characters: readonly string[];
  /** The game's characters that the mods have code for. */
  readonly namedCharacters: readonly string[];
  /** Whether the mods have a function that belongs to no one prefab, and so may run at any time. */
  readonly hasGeneralCode: boolean;
}

/** Something that happens in play. Its steps do only what the game itself could do. */
export interface Situation {
  /** The least depth of a check that tries it. */
  readonly depth: Depth;
  /** It is tried only if the code involved mentions this. */
  readonly cue?: RegExp | undefined;
  /** Prefabs of the game that it spawns. */
  readonly props?: readonly string[];
  /** What the built-in layer lacks is tried only on the game's scripts. */
  readonly needs?: "game" | "seat" | "hud" | "caves";
  /** It can do without a seat, but there is more to it with one. */
  readonly usesSeat?: boolean;
  /** It varies this earlier situation of its list, and short of depth 3 is tried only if the mods had a part in that. */
  readonly varies?: Situation;
  play(stage: Stage, brief: Brief): void;
}

function isWanted({ depth, cue, props = [], needs, varies }: Situation, stage: Stage, brief: Brief): boolean {
  return (
    depth <= brief.depth &&
    (stage.isOnGame || needs === undefined || needs === "seat") &&
    props.every((prefab) => stage.knows(prefab)) &&
    (cue === undefined || brief.cues.mention(cue)) &&
    (varies === undefined || brief.depth === 3 || stage.involves(varies))
  );
}

function lacking({ needs }: Situation, stage: Stage): Feature | undefined {
  const feature = needs === "hud" ? "seat" : needs;
  return feature === undefined || feature === "game" || stage.features.includes(feature) ? undefined : feature;
}

export const applies = (situation: Situation, stage: Stage, brief: Brief): boolean =>
  isWanted(situation, stage, brief) && lacking(situation, stage) === undefined;

/** Plays each that applies, from the world as it is now. */
export function playEach(situations: readonly Situation[], stage: Stage, brief: Brief): void {
  for (const situation of situations) {
    if (!isWanted(situation, stage, brief)) continue;
    const feature = lacking(situation, stage);
    if (feature) {
      stage.guide?.want(feature);
      continue;
    }
    stage.attempt(situation, () => {
      if (situation.usesSeat) stage.guide?.want("seat");
      // Some events reach only a host's own player.
      const isForHost = brief.hasGeneralCode && (brief.depth === 3 || !stage.trial.subject);
      if (situation.usesSeat && isForHost) stage.guide?.want("host");
      situation.play(stage, brief);
    });
  }
}
