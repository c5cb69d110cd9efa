import type { Finding, LogEntry } from "../../diagnostics/index.ts";
import type { Command } from "../input/commands.ts";
import type { ConfigValue, Project } from "../project/project.ts";
import type { Scene } from "../scene/scene.ts";

/** The side that a person plays on, or its server. On a host they are one. */
export type SideName = "local" | "server";

export interface Item {
  /** A number in the inventory, else an equip slot or "cursor". */
  readonly slot: number | string;
  readonly prefab: string;
  readonly name: string;
  /** Its stack size, or what is left of it. */
  readonly badge: string | undefined;
}

export interface Hud {
  readonly items: readonly Item[];
  /** How the item in hand is played, for the hints. A `chargetracker` is named for the control that charges it. */
  readonly weapon: "charged" | "aimed" | "tracks secondary" | "tracks attack" | undefined;
  /** The choices of the spell book that is open. */
  readonly spells: readonly string[];
  /** What a click would do now. */
  readonly actions: { readonly left: string | undefined; readonly right: string | undefined };
}

export type Fields = readonly (readonly [name: string, value: string])[];

export interface Inspection {
  /** What can be selected on that side. */
  readonly entities: readonly { readonly id: number; readonly prefab: string }[];
  /** None if the selected entity is gone. */
  readonly details:
    | {
        readonly id: number;
        readonly summary: Fields;
        readonly tags: readonly string[];
        readonly components: readonly { readonly name: string; readonly fields: Fields }[];
      }
    | undefined;
}

/** The charge on one tick, on the local side and on its server. */
export interface Sample {
  readonly tick: number;
  readonly local: number;
  readonly server: number;
}

/** What was said since the last answer. */
export interface News {
  readonly entries: readonly (LogEntry | Finding)[];
  /** The error that has stopped the world, as it would crash the game. */
  readonly fatal: Finding | undefined;
}

export interface Frame {
  readonly tick: number;
  readonly local: Scene;
  /** Only where the server is a side of its own. */
  readonly server: Scene | undefined;
  readonly hud: Hud;
  readonly samples: readonly Sample[];
  readonly inspection: Inspection | undefined;
}

export interface ConfigOption {
  /** As `--config` takes it. */
  readonly key: string;
  readonly label: string;
  readonly choices: readonly { readonly label: string; readonly value: ConfigValue }[];
  readonly initial: ConfigValue | undefined;
}

/** What the loaded mods declare. */
export interface Catalogue {
  readonly options: readonly ConfigOption[];
  readonly prefabs: readonly string[];
}

export interface Turn {
  readonly commands: readonly Command[];
  readonly ticks: number;
  /** The side to inspect, if any, and the entity; without an entity, the player. */
  readonly inspect: { readonly side: SideName; readonly id: number | undefined } | undefined;
}

/** A Lua value, copied. An entity is `{ guid, prefab }`; a function, userdata or coroutine is its type's name. */
export type PlainValue = undefined | boolean | number | string | PlainValue[] | { [key: string]: PlainValue };

export interface Evaluation {
  readonly values: readonly PlainValue[];
  /** The values as the console shows them. */
  readonly text: string;
  readonly error: Finding | undefined;
}

/** What the simulation's worker does for the page. */
export interface SessionApi {
  /** Replaces the world. There is no catalogue if the mods failed to load. */
  open(project: Project, record: boolean): News & { readonly catalogue: Catalogue | undefined };
  advance(turn: Turn): News & { readonly frame: Frame | undefined };
  evaluate(source: string, side: SideName): News & Evaluation;
  setLag(ticks: number): void;
  /** Ends the recording and gives it as a scenario. */
  finishRecording(): string | undefined;
}

export const isFinding = (entry: LogEntry | Finding): entry is Finding => "severity" in entry;
