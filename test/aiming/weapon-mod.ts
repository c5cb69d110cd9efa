import { modOf } from "../support/worlds.ts";

export const PREFAB_FILE = "scripts/prefabs/gadget.lua";

/** A mod with one equippable prefab, `gadget`. `common` runs on both sides and `server` only on the server. */
export function gadgetMod(common: string, server = "", files: Record<string, string> = {}) {
  const source = `return Prefab("gadget", function()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddNetwork()
    MakeInventoryPhysics(inst)
    ${common}
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end
    inst:AddComponent("inventoryitem")
    inst:AddComponent("equippable")
    ${server}
    return inst
  end)`;
  return {
    mods: [modOf({ "modmain.lua": 'PrefabFiles = { "gadget" }', [PREFAB_FILE]: source, ...files })],
    /** Where a finding about the line with this text must point. */
    at: (text: string) => ({
      file: PREFAB_FILE,
      line: source.split("\n").findIndex((line) => line.includes(text)) + 1,
    }),
  };
}
