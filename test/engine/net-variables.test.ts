import { describe, expect, test } from "vitest";
import { testWorld } from "../support/worlds.ts";
import { probeMod, probeWorld } from "./support.ts";

describe.each([
  ["net_bool", "1", true, undefined],
  ["net_tinybyte", "7.9", 7, undefined],
  ["net_tinybyte", "8", 0, "8, outside its range of 0 to 7"],
  ["net_smallbyte", "64", 0, "0 to 63"],
  ["net_byte", "-1", 255, "0 to 255"],
  ["net_byte", "0 / 0", 0, "outside its range"],
  ["net_shortint", "-32767", -32767, undefined],
  ["net_shortint", "40000", -25536, "-32767 to 32767"],
  ["net_ushortint", "65537", 1, "0 to 65535"],
  ["net_int", "-2147483647", -2147483647, undefined],
  ["net_uint", "4294967295", 4294967295, undefined],
  ["net_uint", "2 ^ 32", 0, "0 to 4294967295"],
  ["net_float", "0.1", Math.fround(0.1), undefined],
  ["net_float", "1e39", Infinity, "32-bit float"],
  ["net_hash", "'Ab'", 6363201, undefined],
  ["net_string", "'né'", "né", undefined],
  ["net_bytearray", "{ 1, 255 }", [1, 255], undefined],
  ["net_smallbytearray", "{ 1, 65 }", [1, 1], "0 to 63"],
  ["net_ushortarray", "{ ('a'):rep(32):byte(1, -1) }", Array(31).fill(97), "only the first 31"],
])("%s given %s", (type, lua, value, fault) => {
  test(fault ? "warns, and both sides hold the same" : "reaches the client", async () => {
    const { world, probe, copy } = await probeWorld(
      probeMod(`inst.v = ${type}(inst.GUID, "probe.v")`, `inst.v:set(${lua})`),
    );
    expect([probe.call("v.value"), copy.call("v.value")]).toEqual([value, value]);
    const warning = { code: "netvar-range", role: "dedicated", line: 9, message: expect.stringContaining(fault ?? "") };
    expect(world.findings).toMatchObject(fault ? [warning] : []);
  });
});

test("a value of the wrong type is an error", async () => {
  const { probe } = await probeWorld(probeMod(`inst.v = net_byte(inst.GUID, "probe.v")`));
  expect(() => probe.call("v.set", undefined)).toThrow("number expected, got nil");
});

test("a new copy gets dirty events for what differs, and set_local stays local until the next set", async () => {
  const declare = `inst.heard = "" for _, name in ipairs({ "a", "b" }) do inst[name] = net_byte(inst.GUID, name, name .. "dirty") inst:ListenForEvent(name .. "dirty", function() inst.heard = inst.heard .. name .. inst[name]:value() end) end`;
  const { world, probe, copy } = await probeWorld(probeMod(declare, "inst.b:set(2)"));
  probe.call("a.set_local", 5);
  world.step();
  expect(copy.get("heard")).toBe("b2");
  probe.call("a.set", 5);
  world.step();
  expect(copy.get("heard")).toBe("b2a5");
});

test("an entity variable reads nil until its entity arrives, and is then dirty again", async () => {
  const declare = `inst.heard = 0 inst.v = net_entity(inst.GUID, "v", "vdirty") inst:ListenForEvent("vdirty", function() inst.heard = inst.heard + 1 end)`;
  const { world, probe, copy } = await probeWorld(probeMod(declare));
  const hidden = world.server.spawn("probe");
  hidden.call("Network.SetClassifiedTarget", hidden);
  probe.call("v.set", hidden);
  world.step();
  expect([copy.call("v.value"), copy.get("heard")]).toEqual([undefined, 1]);
  hidden.call("Network.SetClassifiedTarget", undefined);
  world.step();
  expect(copy.call("v.value")).toBe(world.counterpart(hidden));
  expect(copy.get("heard")).toBe(2);
});

test.each([
  ["", `net_bool(inst.GUID, "probe.v")`, 9, "is declared on the server but not on the client"],
  [
    `if not TheWorld.ismastersim then net_bool(inst.GUID, "probe.v") end`,
    "",
    6,
    "is declared on the client but not on the server",
  ],
  [
    `local _ = (TheWorld.ismastersim and net_int or net_byte)(inst.GUID, "probe.v")`,
    "",
    6,
    "is a net_int on the server but a net_byte on the client",
  ],
  [
    "",
    `inst:DoTaskInTime(0.2, function() net_bool(inst.GUID, "probe.v") end)`,
    9,
    "is declared on the server but not on the client",
  ],
])("declarations that differ are an error: %s %s", async (common, server, line, fault) => {
  const world = await testWorld({ role: "client", mods: [probeMod(common, server)] });
  world.server.spawn("probe");
  expect(() => world.step(10)).toThrow(`the net variable 'probe.v' of 'probe' ${fault}`);
  expect(world.findings).toMatchObject([
    { code: "netvar-mismatch", role: "client", file: "scripts/prefabs/probe.lua", line },
  ]);
});

test("one name twice is a warning", async () => {
  const { world } = await probeWorld(probeMod(`net_bool(inst.GUID, "v") net_bool(inst.GUID, "v")`));
  expect(world.findings.map(({ code, role }) => `${code} ${role}`)).toEqual([
    "netvar-duplicate dedicated",
    "netvar-duplicate client",
  ]);
});

test("a client may set while it makes the entity, even after SetPristine, and is warned later", async () => {
  const declare = `inst.v = net_byte(inst.GUID, "probe.v") inst.v:set(1) inst.entity:SetPristine() inst.v:set(1) function inst:Raise() self.v:set(2) end`;
  const { world, probe, copy } = await probeWorld(probeMod(declare));
  expect(world.findings).toEqual([]);
  copy.call("Raise");
  world.step(3);
  expect(probe.call("v.value")).toBe(1);
  expect(world.findings).toMatchObject([
    { code: "netvar-client-set", role: "client", line: 6, message: expect.stringContaining("'probe.v' of 'probe'") },
  ]);
});
