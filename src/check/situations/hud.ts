import { peek, valuesOf } from "../../explain/index.ts";
import { LuaTable, type LuaValue, truthy } from "../../vm/index.ts";
import { guidOf, type Side } from "../../world/index.ts";
import { isModFunction, modFunctions } from "../cues.ts";
import type { Stage } from "../stage.ts";
import { finishAction, SECOND, settle } from "../waiting.ts";
import { pointAt, spawnProp } from "./props.ts";
import type { Situation } from "./situation.ts";

/** A button may turn pages, so it is pressed several times. */
const PRESSES = 4;
/** A button may bring up others, which may bring up others. */
const MOST_LEVELS = 3;
const MOST_WIDGETS = 24;
/** The game's own buttons may lead to the mods' code through this many upvalues and tables. */
const NEAR = 3;

const ACCEPT = "button:OnControl(CONTROL_ACCEPT, true) button:OnControl(CONTROL_ACCEPT, false)";

const keysOf = (table: LuaValue): LuaValue[] =>
  table instanceof LuaTable ? Array.from(table.entries(), ([key]) => key) : [];
const methodOf = (widget: LuaValue, name: string): LuaValue =>
  peek(widget, name) ?? (widget instanceof LuaTable ? peek(widget.metatable, name) : undefined);

const isOfContainer = (widget: LuaValue): boolean =>
  peek(widget, "parent", "button") === widget && peek(widget, "parent", "container") !== undefined;

function shownWidgets(widget: LuaValue): LuaValue[] {
  return truthy(peek(widget, "shown")) ? [widget, ...keysOf(peek(widget, "children")).flatMap(shownWidgets)] : [];
}

/** The numbers of the widgets on the active screen that run the mods' code when they are clicked or pointed at. */
function modWidgets({ vm }: Side): number[] {
  const answers = (widget: LuaValue): boolean =>
    ["OnControl", "OnMouseButton", "OnGainFocus"].some((name) => isModFunction(methodOf(widget, name))) ||
    (peek(widget, "onclick") !== undefined &&
      (modFunctions([peek(widget, "onclick")], NEAR).length > 0 || isOfContainer(widget)));
  const screen = valuesOf(peek(vm.globals, "TheFrontEnd", "screenstack")).at(-1);
  const widgets = shownWidgets(screen).filter((widget) => widget !== screen && answers(widget));
  return widgets.flatMap((widget) => guidOf(peek(widget, "inst")) ?? []).sort((a, b) => a - b);
}

export const buttonsNow = (stage: Stage): number[] =>
  stage.seat && stage.isOnGame ? stage.look(modWidgets, stage.seat) : [];

/** Presses each such widget that was not there `before`, and then those that it brings up. */
export function pressButtons(
  stage: Stage,
  before: readonly number[],
  level = 1,
  budget = { left: MOST_WIDGETS },
): void {
  const present = buttonsNow(stage);
  for (const guid of present.filter((each) => !before.includes(each))) {
    if (budget.left-- <= 0) return;
    const pressing = (lua: string) => (): void => {
      stage.note({ doing: stage.trial.subject ? "pressing a button of" : "pressing a button" });
      for (let press = 1; press <= PRESSES && buttonsNow(stage).includes(guid); press++) {
        stage.run(lua);
        if (press > 1) continue;
        settle(stage, SECOND / 3);
        if (level < MOST_LEVELS) pressButtons(stage, present, level + 1, budget);
      }
    };
    const widget = `Ents[${guid}].widget`;
    // Sizes are guesses without the game's art, so a button that the cursor misses gets the focus as from a gamepad.
    const byFocus = `local button = ${widget} if button.onclick and button:IsEnabled() then button:SetFocus() ${ACCEPT} end`;
    if (!stage.branch(pressing(`sim.click(${widget})`))) stage.branch(pressing(byFocus));
  }
}

/** The keys or controls for which a mod has a handler in those of `TheInput`'s processors. */
export function handled({ vm }: Side, ...processors: string[]): number[] {
  const codes = processors.flatMap((name) => {
    const events = peek(vm.globals, "TheInput", name, "events");
    const isMods = (code: LuaValue): boolean =>
      events instanceof LuaTable && keysOf(events.get(code)).some((handler) => isModFunction(peek(handler, "fn")));
    return keysOf(events).filter(isMods);
  });
  return [...new Set(codes.filter((code) => typeof code === "number"))];
}

/** Each key and control that a mod listens for, or names, is pressed twice, as many switch something on and off. */
const PRESSING: Situation = {
  depth: 0,
  needs: "seat",
  play(stage, { cues }) {
    const { seat } = stage;
    const named = (side: Side): LuaValue[] =>
      cues.mention(/AddKeyHandler|OnRawKey/) ? cues.names(/\b(KEY_\w+)/g).map((name) => side.vm.globals.get(name)) : [];
    const keys = stage.look(
      (side) => [...handled(side, "onkeydown", "onkeyup"), ...named(side).slice(0, MOST_WIDGETS)],
      seat,
    );
    const taps = [
      ...[...new Set(keys)].flatMap((key) =>
        typeof key === "number" ? [[`key ${key}`, `sim.key(${key}, true) sim.step(2) sim.key(${key}, false)`]] : [],
      ),
      ...stage
        .look((side) => handled(side, "oncontrol"), seat)
        .map((code) => [`control ${code}`, `sim.hold(${code}, 2)`]),
    ];
    const present = buttonsNow(stage);
    for (const [what, lua = ""] of taps) {
      stage.branch(() => {
        for (const isFirst of [true, false]) {
          stage.note({ doing: `pressing the ${what}` });
          stage.run(`sim.mouse(3, 0) ${lua}`);
          finishAction(stage);
          settle(stage);
          if (isFirst) pressButtons(stage, present);
        }
      });
    }
  },
};

const opening = (what: string, cue: RegExp, lua: string): Situation => ({
  depth: 1,
  cue,
  needs: "hud",
  play(stage) {
    const before = buttonsNow(stage);
    stage.note({ doing: `opening ${what}` });
    stage.run(lua);
    stage.step(SECOND / 3);
    pressButtons(stage, before);
  },
});

/** Things that differ in what a tooltip or a slot may ask of them. */
const ITEMS = [
  "spear",
  "cane",
  "armorwood",
  "meatballs",
  "log",
  "torch",
  "backpack",
  "heatrock",
  "blueprint",
  "bee",
  "mole",
];
const SIGHTS = [
  "researchlab",
  "beehive",
  "evergreen",
  "beefalo",
  "wall_stone",
  "grass",
  "homesign",
  "pond",
  "cookpot",
  "icebox",
];

const LOOKING_AROUND: Situation = {
  depth: 1,
  needs: "hud",
  cue: /widgets\/(itemtile|itemslot|invslot|equipslot|inventorybar|hoverer|containerwidget)|UnderMouse|GetDisplayName|GetHoverText/,
  play(stage) {
    for (const prefab of [...ITEMS, ...SIGHTS]) {
      stage.attempt(prefab, () => {
        if (!spawnProp(stage, "thing", prefab)) return;
        stage.note({ doing: "pointing at", prop: prefab });
        pointAt(stage, "thing");
        for (const method of stage.has("thing", "container") ? ["Open", "Close"] : []) {
          stage.act("opening and closing", `the.thing.components.container:${method}(player)`);
          stage.step(2);
        }
        if (!ITEMS.includes(prefab)) return;
        stage.act("taking", "player.components.inventory:GiveItem(the.thing, 1)");
        stage.step(2);
        stage.run("sim.point(ThePlayer.HUD.controls.inv.inv[1]) sim.step(2)");
      });
    }
  },
};

const CHATTING: Situation = {
  depth: 1,
  needs: "hud",
  cue: /AddUserCommand|Networking_Say|OnSay/,
  play(stage, { cues }) {
    const commands = cues.names(/AddUserCommand\(\s*["'](\w+)["']/g).map((name) => `/${name}`);
    for (const text of ["hello", ...commands.slice(0, MOST_WIDGETS)]) {
      stage.attempt(text, () => {
        stage.note({ doing: `saying ${text}` });
        stage.run(`sim.chat("${text}")`);
        settle(stage);
      });
    }
  },
};

export const AT_THE_CONTROLS: readonly Situation[] = [
  LOOKING_AROUND,
  CHATTING,
  PRESSING,
  { depth: 0, needs: "hud", cue: /widgets\/|screens\//, play: (stage) => pressButtons(stage, []) },
  opening("the crafting menu", /craftingmenu|Add\w*Recipe/, "ThePlayer.HUD:OpenCrafting()"),
  opening("the map", /mapscreen|mapwidget/, "ThePlayer.HUD.controls:ToggleMap()"),
  opening("the list of players", /playerstatusscreen/, "ThePlayer.HUD:ShowPlayerStatusScreen(true)"),
  opening("the player's own page", /playerinfopopup|playeravatarpopup|skilltree/, "ThePlayer.HUD:InspectSelf()"),
];
