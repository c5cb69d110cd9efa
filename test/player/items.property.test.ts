import { join } from "node:path";
import { createWorld } from "dstlab";
import fc from "fast-check";
import { expect, test } from "vitest";

const mods = [join(import.meta.dirname, "mod")];

const SETUP = `
  local inventory = AllPlayers[1].components.inventory
  for _, item in ipairs({ Kit.stack("bead", 7), Kit.stack("twig", 5), Kit.spawn("club"), Kit.stack("dart", 3) }) do
    inventory:GiveItem(item)
  end
  local crate = Kit.spawn("crate", 1, 0).components.container
  crate:GiveItem(Kit.stack("bead", 9))
  crate:Open(AllPlayers[1])`;

/** How many of each item exist, and whether each is where its owner says. */
const CENSUS = `
  local counts = {}
  for _, inst in pairs(Ents) do
    local item = inst.components.inventoryitem
    if item then
      counts[inst.prefab] = (counts[inst.prefab] or 0) + (inst.components.stackable and inst.components.stackable:StackSize() or 1)
      assert(item:IsHeld() == inst:IsInLimbo(), "limbo")
      assert(not item:IsHeld() or item:GetContainer():IsHolding(inst), "lost by its holder")
    end
  end
  return counts`;

const VIEW = `
  local inventory = (ThePlayer or AllPlayers[1]).replica.inventory
  return Kit.slots(inventory), Kit.slots(Kit.find("crate").replica.container), Kit.name(inventory:GetActiveItem()),
    Kit.name(inventory:GetEquippedItem("hands"))`;

const slot = fc.integer({ min: 1, max: 4 });
const holder = fc.constantFrom("inventory", "crate.replica.container");
const click = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(
        holder,
        fc.constantFrom(
          "PutOneOfActiveItemInSlot",
          "PutAllOfActiveItemInSlot",
          "AddOneOfActiveItemToSlot",
          "AddAllOfActiveItemToSlot",
          "SwapActiveItemWithSlot",
          "TakeActiveItemFromHalfOfSlot",
          "TakeActiveItemFromAllOfSlot",
        ),
        slot,
      )
      .map(([on, method, at]) => `${on}:${method}(${at})`),
  },
  fc
    .tuple(holder, fc.constantFrom("All", "Half", "Count"), slot)
    .map(
      ([on, part, at]) => `${on}:MoveItemFrom${part}OfSlot(${at}, ${on === "inventory" ? "crate" : "ThePlayer"}, 2)`,
    ),
  fc
    .constantFrom(
      "ReturnActiveItem()",
      "EquipActiveItem()",
      "SwapEquipWithActiveItem()",
      "TakeActiveItemFromEquipSlot('hands')",
    )
    .map((call) => `inventory:${call}`),
);

test.each(["host", "client"] as const)(
  "no series of clicks on slots loses or copies an item, as a %s",
  async (role) => {
    const property = fc.asyncProperty(fc.array(click, { minLength: 20, maxLength: 40 }), async (clicks) => {
      using world = await createWorld({ mods, role, lag: role === "client" ? 2 : 0 });
      world.server.eval(SETUP);
      world.step(8);
      const before = world.server.eval(CENSUS);
      for (const call of clicks) {
        world.eval(`local inventory, crate = ThePlayer.replica.inventory, Kit.find("crate") ${call}`);
        world.step();
      }
      world.step(70);
      expect(world.server.eval(CENSUS)).toEqual(before);
      expect(world.evalAll(VIEW)).toEqual(world.server.evalAll(VIEW));
    });
    await fc.assert(property, { seed: 1, numRuns: 8 });
  },
);
