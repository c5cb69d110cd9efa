import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { modOf, testWorld } from "../support/worlds.ts";
import { animationZip, THING } from "./support.ts";

const near = (values: number[]) => values.map((value) => expect.closeTo(value, 6));

describe("physics", () => {
  test.each([
    ["a motor drives along the facing", "t:SetRotation(90) p:SetMotorVel(3, 0, 0)", [0, 0, -3]],
    ["a velocity does not turn", "t:SetRotation(90) p:SetVel(3, 0, 0)", [3, 0, 0]],
    ["an override wins", "p:SetMotorVel(3, 0, 0) p:SetMotorVelOverride(0, 0, 2)", [0, 0, 2]],
    [
      "until it is cleared",
      "p:SetMotorVel(3, 0, 0) p:SetMotorVelOverride(0, 0, 2) p:ClearMotorVelOverride()",
      [3, 0, 0],
    ],
    ["a wind adds", "p:SetMotorVel(3, 0, 0) p:SetMotorVelExternal(0, 0, 1)", [3, 0, 1]],
    ["an inactive body stays", "p:SetMotorVel(3, 0, 0) p:SetActive(false)", [0, 0, 0]],
    ["a stopped body stays", "p:SetVel(3, 0, 0) p:Stop()", [0, 0, 0]],
    ["a throw lands and rests", "p:SetVel(3, 5, 0)", [0.9, 0, 0]],
  ])("%s", async (_name, lua, position) => {
    const world = await testWorld();
    const source = `${THING} local inst = thing("Physics") local t, p = inst.Transform, inst.Physics ${lua}
      sim.step(30) return t:GetWorldPosition()`;
    expect(world.evalAll(source)).toEqual(near(position));
  });

  test("the collision mask is read back", async () => {
    const world = await testWorld();
    const source = `${THING} local p = thing("Physics").Physics
      p:SetCollisionMask(32, 64) p:CollidesWith(512) p:ClearCollidesWith(32) return p:GetCollisionMask()`;
    expect(world.eval(source)).toBe(576);
  });
});

describe("animations", () => {
  /** The ticks, of 40, on which `animover` is pushed after `lua`. */
  const endings = (lua: string) => `${THING} local inst, ticks, tick = thing("AnimState"), {}, 0
    local a = inst.AnimState
    local function run(n) for _ = 1, n do tick = tick + 1 sim.step() end end
    inst:ListenForEvent("animover", function() table.insert(ticks, tick) end)
    ${lua}
    run(40 - tick)
    return table.concat(ticks, " ")`;

  test.each([
    ["a loop ends again and again", "a:PlayAnimation('x', true)", "15 30"],
    ["a loop gives way to the queue", "a:PlayAnimation('x', true) run(20) a:PushAnimation('y', false)", "15 30"],
    ["a pause puts the end off", "a:PlayAnimation('x') run(5) a:Pause() run(10) a:Resume()", "25"],
    ["SetPercent holds", "a:SetPercent('x', 0.5)", ""],
    ["SetFrame skips", "a:PlayAnimation('x') a:SetFrame(10)", "5"],
    ["a push after the end starts at once", "a:PlayAnimation('x') run(20) a:PushAnimation('y', false)", "15 35"],
    ["a removed entity hears nothing", "a:PlayAnimation('x') run(5) inst:Remove()", ""],
    ["a loop keeps its fractions", "sim.animlength('x', 0.35) a:PlayAnimation('x', true)", "11 21 32"],
  ])("%s", async (_name, lua, ticks) => {
    expect((await testWorld()).eval(endings(lua))).toBe(ticks);
  });

  test("lengths come from a mod's zips, by bank and frame rate, unless a scenario says otherwise", async () => {
    const mods = [
      modOf({
        "anim/bow.zip": animationZip("Bow", [
          ["draw", 8, 40],
          ["loose", 36, 30],
        ]),
      }),
    ];
    const world = await testWorld({ mods });
    expect(world.eval(endings("a:SetBank('bow') a:PlayAnimation('draw')"))).toBe("6");
    expect(world.eval(endings("a:SetBank('bow') a:PlayAnimation('loose')"))).toBe("36");
    expect(world.eval(endings("a:SetBank('harp') a:PlayAnimation('draw')"))).toBe("15");
    expect(world.eval(endings("sim.animlength('draw', 0.1) a:SetBank('bow') a:PlayAnimation('draw')"))).toBe("3");
  });

  test.each([
    ["not a zip", "not a zip"],
    [zipSync({ "anim.bin": Uint8Array.of(65, 78, 73, 77, 4, 0, 0, 0, 1) }), "cut short"],
    [zipSync({ "anim.bin": new Uint8Array(64) }), "not an animation file"],
  ])("a damaged zip gets a note", async (content, cause) => {
    const world = await testWorld({ mods: [modOf({ "anim/bad.zip": content })] });
    expect(world.findings).toMatchObject([
      { code: "unreadable-animation", file: "anim/bad.zip", message: expect.stringContaining(cause) },
    ]);
  });

  test.each([
    [-135, "FACING_RIGHT"],
    [135, "FACING_UP"],
    [45, "FACING_LEFT"],
    [-45, "FACING_DOWN"],
  ])("at heading 45, rotation %d is %s", async (rotation, facing) => {
    const source = `${THING} local inst = thing("AnimState") inst.Transform:SetFourFaced()
      inst.Transform:SetRotation(${rotation}) sim.step() return inst.AnimState:GetCurrentFacing() == ${facing}`;
    expect((await testWorld()).eval(source)).toBe(true);
  });
});

describe("the map", () => {
  test("tiles are 4 units wide round their centres, and the void lies beyond the edge", async () => {
    const world = await testWorld();
    world.terrain("ocean", 7, 0, 9, 1);
    const tiles = world.evalAll(`local map = TheWorld.Map
      return map:GetTileAtPoint(5.9, 0, 0), map:GetTileAtPoint(6, 0, 0), map:GetTileAtPoint(9.9, 0, -2),
        map:GetTileAtPoint(1e4, 0, 0), map:GetTileCenterPoint(map:GetTileCoordsAtPoint(9.9, 0, -2.1))`);
    expect(tiles).toEqual([6, 201, 201, 65535, 8, 0, -4]);
    expect(world.evalAll("return TheWorld.Map:GetTileCenterPoint(1e4, 0, 0)")).toEqual([]);
  });

  test("a line is clear over what the walker may cross", async () => {
    const world = await testWorld();
    world.terrain("ocean", 8, -20, 8, 20);
    const results = world.evalAll(`local finder = TheWorld.Pathfinder
      return finder:IsClear(0, 0, 0, 5, 0, 9), finder:IsClear(0, 0, 0, 16, 0, 0),
        finder:IsClear(0, 0, 0, 16, 0, 0, { allowocean = true }), finder:IsClear(0, 0, 0, -1e300, 0, 0)`);
    expect(results).toEqual([true, false, true, false]);
  });
});

describe("the cursor", () => {
  test("stays over its point while the camera turns, and its pixel is that point's", async () => {
    const world = await testWorld();
    world.mouse(3, -7);
    const results = world.evalAll(`TheCamera:SetHeadingTarget(135) sim.step(20)
      local x, y = TheSim:GetPosition()
      local sx, sy = TheSim:GetScreenPos(3, 0, -7)
      return x - sx, y - sy, TheSim:ProjectScreenPos(x, y)`);
    expect(results).toEqual([0, 0, 3, 0, -7]);
  });

  test("projection undoes GetScreenPos, at any height, and up the screen is away from the camera", async () => {
    const world = await testWorld();
    const project = "local x, y = TheSim:GetScreenPos(-2, 1.5, 5) return TheSim:ProjectScreenPos(x, y, 1.5)";
    expect(world.evalAll(project)).toEqual(near([-2, 1.5, 5]));
    const [x = 0, , z = 0] = world.evalAll("return TheSim:ProjectScreenPos(640, 700)") as number[];
    expect(x).toBeLessThan(-5);
    expect(z).toBeCloseTo(x);
  });
});

test.each([
  ["hash('Ab'), hash('ab')", [6363201, 6363201]],
  [
    "bit.band(12, 10), bit.bor(12, 10, 1), bit.bxor(12, 10), bit.bnot(0), bit.lshift(1, 31), bit.rshift(256, 4)",
    [8, 15, 6, 2 ** 32 - 1, 2 ** 31, 16],
  ],
  [
    "TheSim:WorldPointInPoly(1, 1, { { 0, 0 }, { 4, 0 }, { 0, 4 } }), TheSim:WorldPointInPoly(3, 3, { { 0, 0 }, { 4, 0 }, { 0, 4 } })",
    [true, false],
  ],
  ["anglediff(170, -170), anglediff(10, 350)", [-20, 20]],
  ["utf8strlen('añ火'), utf8substr('añ火b', 2, -2), utf8char(28779), utf8strtoupper('ñ')", [3, "ñ火", "火", "Ñ"]],
  [
    "#toarray(1, 2), toarrayornil(), kleiloadlua('scripts/nothing.lua'), TheSim:GetGameID()",
    [2, undefined, undefined, "DST"],
  ],
])("%s", async (lua, results) => {
  expect((await testWorld()).evalAll(`return ${lua}`)).toEqual(results);
});

test("persistent strings last within a world, and no further", async () => {
  const read = "local r TheSim:GetPersistentString('note', function(...) r = { ... } end) return r";
  const [first, second] = [await testWorld(), await testWorld()];
  first.eval("TheSim:SetPersistentString('note', 'kept', false)");
  expect([first.eval(read), second.eval(read)]).toEqual([
    [true, "kept"],
    [false, ""],
  ]);
});
