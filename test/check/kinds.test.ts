import { expect, test } from "vitest";
import { Folder, memoryTree } from "../../src/files/index.ts";
import { checkMods } from "../../src/testing/check/index.ts";
import { MODINFO } from "../support/worlds.ts";

interface Parts {
  main?: string;
  top?: string;
  common?: string;
  server?: string;
  files?: Record<string, string>;
}

/** A mod with a stick to hold. The line at fault, if any, is the one that ends in `--!`. */
function stick({ main = "", top = "", common = "", server = "", files = {} }: Parts) {
  return {
    "modinfo.lua": MODINFO,
    "modmain.lua": `PrefabFiles = { "stick" }\nGLOBAL.STRINGS.NAMES.STICK = "Stick"\n${main}`,
    "scripts/prefabs/stick.lua": `${top}
      return Prefab("stick", function()
        local inst = CreateEntity()
        inst.entity:AddTransform() inst.entity:AddAnimState() inst.entity:AddNetwork()
        MakeInventoryPhysics(inst)
        ${common}
        inst.entity:SetPristine()
        if not TheWorld.ismastersim then return inst end
        inst:AddComponent("inventoryitem")
        local equippable = inst:AddComponent("equippable")
        ${server}
        return inst
      end)`,
    ...files,
  };
}

function check(...mods: Record<string, string>[]) {
  return checkMods({
    mods: mods.map((files, i) => new Folder(`mod${i}`, memoryTree(files))),
    ignore: ["not-in-game"],
    limits: { tickInstructions: 1e6 },
  });
}

function marked(files: Record<string, string>) {
  const [file = "", text = ""] = Object.entries(files).find(([, each]) => each.includes("--!")) ?? [];
  return { file, line: text.slice(0, text.indexOf("--!")).split("\n").length };
}

const onEquip = (body: string) => ({ server: `equippable:SetOnEquip(function(inst, owner)\n${body}\nend)` });
const CHARGING = 'inst:AddComponent("aoecharging").reticuleprefab = "reticulecharging"';
const action = (collect: string, handlers = '"wilson", "wilson_client"') => ({
  main: `AddAction("WAVE", "Wave", function(act) return true end)${handlers.includes("_client") ? "" : " --!"}
    AddComponentAction("INVENTORY", "equippable", function(inst, doer, actions)
      ${collect}
      table.insert(actions, GLOBAL.ACTIONS.WAVE)
    end)
    for _, graph in ipairs({ ${handlers} }) do AddStategraphActionHandler(graph, GLOBAL.ActionHandler(GLOBAL.ACTIONS.WAVE, "doshortaction")) end`,
});

const CASES: [what: string, parts: Parts, code: string, role: string, says: string][] = [
  [
    "a misspelt method",
    { server: 'inst:AddComponent("weapon") inst.components.weapon:SetDamge(1) --!' },
    "lua-error",
    "host",
    "'SetDamage'",
  ],
  ["a misspelt component", { server: 'inst:AddComponent("wepon") --!' }, "missing-file", "host", "'weapon'"],
  [
    "a component that was not added",
    { server: "inst.components.weapon:SetDamage(1) --!" },
    "missing-component",
    "host",
    'AddComponent("weapon")',
  ],
  ["a misspelt global", onEquip('SpawnPrefb("reticule") --!'), "undeclared-global", "host", "'SpawnPrefab'"],
  [
    "a misspelt prefab",
    onEquip('SpawnPrefab("reticulelnog").persists = false --!'),
    "unknown-prefab",
    "host",
    "'reticulelong'",
  ],
  [
    "a misspelt tuning value",
    { server: "inst.power = TUNING.SPEAR_DAMGE * 2 --!" },
    "lua-error",
    "host",
    "'SPEAR_DAMAGE'",
  ],
  ["a misspelt state", onEquip('owner.sg:GoToState("idel") --!'), "unknown-state", "host", "'idle'"],
  ["a misspelt hook", { main: 'AddPrefabPostInit("stik", function() end) --!' }, "misspelt-name", "host", "'stick'"],
  [
    "a misspelt option",
    {
      main: 'GetModConfigData("powr") --!',
      files: { "modinfo.lua": `${MODINFO}configuration_options = { { name = "power" } }` },
    },
    "odd-modinfo",
    "host",
    "'power'",
  ],
  [
    "a local used before it is declared",
    { top: "local function first() second() end --!\nlocal function second() end", server: "first()" },
    "undeclared-global",
    "host",
    "line 2",
  ],
  ["GLOBAL in a prefab file", { top: "local _ = GLOBAL.TUNING --!" }, "undeclared-global", "host", "leave it out"],
  [
    "an undeclared global in a line that never runs",
    { top: "local function unused() count = 1 end --!" },
    "undeclared-global",
    "host",
    "local count",
  ],
  [
    "a missing GLOBAL in a line that never runs",
    { main: 'local function unused() SpawnPrefab("x") end --!' },
    "missing-global-prefix",
    "host",
    "GLOBAL.SpawnPrefab",
  ],
  [
    "a misspelt ingredient",
    { main: 'AddRecipe2("stick", { Ingredient("twiggs", 1) }, GLOBAL.TECH.NONE) --!' },
    "misspelt-name",
    "host",
    "'twigs'",
  ],
  ["a misspelt table of strings", { main: 'GLOBAL.STRINGS.NAME.STICK = "" --!' }, "lua-error", "host", "'NAMES'"],
  [
    "a server's component through a local",
    {
      main: 'AddPrefabPostInit("stick", function(inst)\nlocal part = inst.components.equippable\npart.dapperness = 1 --!\nend)',
    },
    "missing-component",
    "client",
    "ismastersim",
  ],
  [
    "ThePlayer through a local",
    onEquip("local me = ThePlayer\nme.lucky = true --!"),
    "no-local-player",
    "dedicated",
    "dedicated server",
  ],
  [
    "a task that outlives its item",
    onEquip("owner:DoTaskInTime(3, function()\ninst.Transform:GetWorldPosition() --!\nend)"),
    "removed-entity",
    "host",
    "removed",
  ],
  [
    "an entity that arrives before the player",
    {
      common:
        "if not TheWorld.ismastersim then inst.OnEntityReplicated = function()\nThePlayer.seen = true --!\nend end",
    },
    "no-local-player",
    "client",
    "another player joins",
  ],
  ["a dot for a colon", { server: 'inst.AddTag("x") --!' }, "lua-error", "host", "inst:AddTag"],
  ["another language's syntax", { top: "if 1 != 2 then end --!" }, "syntax-error", "host", "~="],
  ["a later Lua's library", { server: "table.unpack({}) --!" }, "lua-error", "host", "Lua 5.1"],
  ["a missing engine part", { server: 'inst.SoundEmitter:PlaySound("x") --!' }, "lua-error", "host", "AddSoundEmitter"],
  [
    "TheWorld while loading",
    { main: "local _ = GLOBAL.TheWorld.ismastersim --!" },
    "lua-error",
    "host",
    "AddSimPostInit",
  ],
  ["ThePlayer while loading", { main: "local _ = GLOBAL.ThePlayer.prefab --!" }, "no-local-player", "host", "spawned"],
  [
    "the owner's HUD on a server",
    onEquip("owner.HUD:IsMapScreenOpen() --!"),
    "no-local-player",
    "dedicated",
    "dedicated server",
  ],
  [
    "a missing import",
    { main: 'modimport("util") --!', files: { "scripts/util.lua": "" } },
    "missing-file",
    "host",
    "'scripts/util.lua'",
  ],
  ["an endless loop", onEquip("while true do end --!"), "limit-exceeded", "host", "while equipping"],
  [
    "an error long after",
    onEquip('inst:DoTaskInTime(20, function()\nerror("late") --!\nend)'),
    "lua-error",
    "host",
    "late",
  ],
  [
    "an error in a thread",
    { server: 'inst:StartThread(function() Sleep(0.2)\nerror("hidden") --!\nend)' },
    "lua-error",
    "host",
    "hidden",
  ],
  [
    "an error on unequipping",
    { server: "equippable:SetOnUnequip(function(inst)\ninst.task:Cancel() --!\nend)" },
    "lua-error",
    "host",
    "'task'",
  ],
  [
    "an error on removal",
    { server: 'inst:ListenForEvent("onremove", function()\ninst.fx:Remove() --!\nend)' },
    "lua-error",
    "host",
    "'fx'",
  ],
  [
    "an error on a hit",
    { server: 'inst:AddComponent("weapon"):SetOnAttack(function(_, _, target)\ntarget.missing.x = 1 --!\nend)' },
    "lua-error",
    "host",
    "ATTACK",
  ],
  [
    "an error when used up",
    { server: 'inst:AddComponent("finiteuses"):SetOnFinished(function()\nerror("spent") --!\nend)' },
    "lua-error",
    "host",
    "using up",
  ],
  [
    "an error in a shot",
    {
      common: CHARGING,
      server: "inst.components.aoecharging:SetOnChargedAttackFn(function(_, _, ticks)\nlocal _ = ticks.x --!\nend)",
    },
    "lua-error",
    "host",
    "charging",
  ],
  [
    "an error in a spell",
    {
      common: 'inst:AddComponent("aoetargeting").reticule.mouseenabled = true',
      server: 'inst:AddComponent("aoespell"):SetSpellFn(function()\nerror("fizzle") --!\nend)',
    },
    "lua-error",
    "host",
    "casting",
  ],
  [
    "an error on a key",
    { main: 'GLOBAL.TheInput:AddKeyDownHandler(GLOBAL.KEY_R, function()\nGLOBAL.error("key") --!\nend)' },
    "lua-error",
    "host",
    "pressing the key 114",
  ],
  [
    "loading without data",
    { server: "inst.OnLoad = function(_, data)\ninst.power = data.power --!\nend" },
    "lua-error",
    "host",
    "data ~= nil",
  ],
  [
    "saving a function",
    { server: "inst.OnSave = function(_, data)\ndata.callback = print --!\nend" },
    "lua-error",
    "host",
    "cannot save",
  ],
  [
    "a server's component in a component action",
    action("inst.components.equippable:IsEquipped() --!"),
    "missing-component",
    "client",
    "replica.equippable",
  ],
  ["an action that a client has no handler for", action("", '"wilson"'), "unhandled-action", "client", "wilson_client"],
  [
    "a reticule on the server only",
    { server: 'inst:AddComponent("reticule").targetfn = function() return Vector3() end --!' },
    "server-only-component",
    "client",
    "ismastersim",
  ],
  [
    "a server's component on a client",
    { common: 'inst:AddComponent("weapon") --!' },
    "component-on-client",
    "client",
    "ismastersim",
  ],
  [
    "a task without a function",
    { server: "inst:DoTaskInTime(1, inst.Explode) --!" },
    "nil-callback",
    "host",
    "DoTaskInTime",
  ],
  [
    "a task left on the owner",
    onEquip("owner:DoPeriodicTask(1, function() end) --!"),
    "leaked-task",
    "host",
    "the player",
  ],
  [
    "a listener left on the owner",
    onEquip('inst:ListenForEvent("attacked", function() end, owner) --!'),
    "leaked-listener",
    "host",
    "'attacked'",
  ],
  [
    "a task left on the world",
    { server: "TheWorld:DoPeriodicTask(1, function() end) --!" },
    "leaked-task",
    "host",
    "'world'",
  ],
  ["an entity left behind", onEquip('SpawnPrefab("reticulelong") --!'), "leaked-entity", "host", "'reticulelong'"],
  [
    "a part of the game that is not built in",
    { server: 'inst:AddComponent("sleeper") --!' },
    "not-built-in",
    "host",
    "--game",
  ],
];

test.each(CASES)("check finds %s", (_what, parts, code, role, says) => {
  const files = stick(parts);
  const { findings } = check(files);
  expect(findings).toMatchObject([{ code, role, ...marked(files) }]);
  expect(`${findings[0]?.message} ${findings[0]?.hint}`).toContain(says);
});

test("what is set up once, or cleared away, is no leak", () => {
  const server = `local function hit() end
    equippable:SetOnEquip(function(inst, owner)
      owner.pulse = owner.pulse or owner:DoPeriodicTask(1, hit)
      inst:ListenForEvent("attacked", hit, owner)
      inst.mark = SpawnPrefab("reticulelong")
    end)
    equippable:SetOnUnequip(function(inst, owner) inst:RemoveEventCallback("attacked", hit, owner) inst.mark:Remove() end)`;
  expect(check(stick({ server }))).toMatchObject({ verdict: "fine", findings: [], prefabs: ["stick"] });
});

test("one error does not hide another, and each is reported once with its roles", () => {
  const server = 'equippable:SetOnEquip(function() error("first") end)\ninst.OnLoad = function() error("second") end';
  const roles = ["host", "dedicated"];
  expect(check(stick({ server }))).toMatchObject({
    verdict: "faulty",
    findings: [
      { line: 11, roles },
      { line: 12, roles },
    ],
  });
});

test("a mod that only needs the game is not called faulty", () => {
  expect(check(stick({ main: 'require("widgets/text")' }))).toMatchObject({ verdict: "needs-game" });
});

test.each([
  ["function self:DoDelta() end", ["mod-conflict"]],
  ["local old = self.DoDelta function self:DoDelta(...) return old(self, ...) end", []],
  ["self.OldDoDelta = self.DoDelta function self:DoDelta(...) return self:OldDoDelta(...) end", []],
])("after another mod, %s gives %j", (patch, codes) => {
  const hooking = (name: string, body: string) => ({
    "modinfo.lua": `${MODINFO}name = "${name}"`,
    "modmain.lua": `AddComponentPostInit("health", function(self) ${body} end)`,
  });
  const first = hooking("a", "local old = self.DoDelta function self:DoDelta(n, ...) return old(self, n / 2, ...) end");
  expect(check(hooking("b", patch), first).findings.map(({ code }) => code)).toEqual(codes);
});
