import { describe, expect, test } from "vitest";
import { play } from "../support/worlds.ts";
import { chargedGadget } from "./support.ts";

const { mods } = chargedGadget("charge:SetLimit(10) charge:SetBlockSize(4) charge:AddPoints(9)");

describe.each(["host", "client"] as const)("as %s the bar", (role) => {
  const run = (scenario: string) =>
    play(
      `local gadget = sim.spawn("gadget", 5, -3) sim.step()
       local bar = SpawnPrefab("chargebar")
       local function link() bar:LinkToEntity(gadget) end
       local function show() print(bar:GetPosition(), bar.entity:IsVisible()) end
       local function onserver(fn) sim.server(fn, gadget) sim.step(3) end
       ${scenario}`,
      { mods, role, strict: true },
    );

  test("is hidden until linked, and then at its entity before any tick", async () => {
    expect(await run("print(bar.entity:IsVisible()) link() show()")).toBe("false\n(5.00, 0.00, -3.00)\ttrue\n");
  });

  test("goes with its entity into the hand, and hides in the bag", async () => {
    const printed = await run(`link()
      onserver(function(player, it) player.Physics:Teleport(8, 0, 1) player.components.inventory:Equip(it) end) show()
      onserver(function(player) player.components.inventory:GiveItem(player.components.inventory:Unequip("hands")) end)
      print(bar.entity:IsVisible())`);
    expect(printed).toBe("(8.00, 0.00, 1.00)\ttrue\nfalse\n");
  });

  test("shows the points by blocks, the last of which is smaller", async () => {
    const printed = await run(`link() bar:SetStyle("layers")
      print(bar.style, bar:GetBlockCount(), bar:GetBlockFill(1), bar:GetBlockFill(3), bar:GetBlockFill(4))
      onserver(function(_, it) it.components.chargetracker:Use(4) end)
      print(bar.points, bar:GetBlockFill(2))`);
    expect(printed).toBe("layers\t3\t1\t0.5\t0\n5\t0.25\n");
  });

  test.each([
    ["its entity", "onserver(function(_, it) it:Remove() end)"],
    ["its entity, in the hand", "sim.equip(gadget) sim.step() onserver(function(_, it) it:Remove() end)"],
    ["the component", `gadget:RemoveComponent("chargetracker") sim.step()`],
    ["the world", "TheWorld:Remove()"],
  ])("is gone after %s", async (_, removal) => {
    expect(await run(`link() ${removal} print(bar:IsValid())`)).toBe("false\n");
  });

  test("refuses what has no chargetracker", async () => {
    await expect(run("bar:LinkToEntity(ThePlayer)")).rejects.toThrow(/bad argument 'inst' to 'LinkToEntity'/);
  });
});

test("a bar linked before its entity is placed never stands at the origin", async () => {
  const printed = await play(
    `local gadget, bar = SpawnPrefab("gadget"), SpawnPrefab("chargebar")
     bar:LinkToEntity(gadget) gadget.Transform:SetPosition(2, 0, 7) print(bar:GetPosition())`,
    { mods },
  );
  expect(printed).toBe("(2.00, 0.00, 7.00)\n");
});
