local FULL_CHARGE_TICKS = 30 -- There are 30 ticks in a second.
local REACH, HALF_WIDTH = 6.5, 1
local MUST_TAGS, CANT_TAGS = { "_combat" }, { "INLIMBO", "player" }

-- From 0 to 1.
local function Charge(ticks)
    return math.min(1, ticks / FULL_CHARGE_TICKS)
end

-- Runs on the wielder's own machine, on every tick of the charge.
local function GrowReticule(inst, reticule, ticks)
    reticule:SetChargeScale(Charge(ticks))
end

-- Runs on the server when the button is let go. The wielder faces where the reticule pointed.
local function Strike(inst, wielder, ticks)
    local charge = Charge(ticks)
    local x, y, z = wielder.Transform:GetWorldPosition()
    for _, target in ipairs(TheSim:FindEntities(x, y, z, REACH * charge, MUST_TAGS, CANT_TAGS)) do
        if target:IsValid() and wielder.components.combat:CanTarget(target) then
            local ahead, _, aside = wielder.entity:WorldToLocalSpace(target.Transform:GetWorldPosition())
            if ahead > 0 and math.abs(aside) <= HALF_WIDTH then
                target.components.combat:GetAttacked(wielder, TUNING.MY_WAND_DAMAGE * charge, inst)
            end
        end
    end
end

local function OnEquip(inst, owner)
    owner.AnimState:OverrideSymbol("swap_object", "swap_staffs", "swap_redstaff")
    owner.AnimState:Show("ARM_carry")
    owner.AnimState:Hide("ARM_normal")
    inst.components.container:Open(owner)
end

local function OnUnequip(inst, owner)
    owner.AnimState:Hide("ARM_carry")
    owner.AnimState:Show("ARM_normal")
    inst.components.container:Close()
end

-- A saved wand brings its own gem, so it must not keep that of a new one.
local function OnPreLoad(inst)
    inst.components.container:DestroyContents()
end

-- The art is borrowed from the game by name.
local function CreateItem(build, animation)
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddNetwork()
    MakeInventoryPhysics(inst)

    inst.AnimState:SetBank(build)
    inst.AnimState:SetBuild(build)
    inst.AnimState:PlayAnimation(animation)
    return inst
end

local function wandfn()
    local inst = CreateItem("staffs", "redstaff")

    -- Clients draw the reticule, so aoecharging goes above the ismastersim check.
    inst:AddComponent("aoecharging")
    inst.components.aoecharging.reticuleprefab = "reticulecharging"
    inst.components.aoecharging.pingprefab = "reticulelongping"
    inst.components.aoecharging:SetRefreshChargeTicksFn(GrowReticule)

    inst.entity:SetPristine()
    if not TheWorld.ismastersim then
        return inst
    end

    inst.components.aoecharging:SetOnChargedAttackFn(Strike)

    inst:AddComponent("inspectable")
    inst:AddComponent("inventoryitem")
    inst.components.inventoryitem:ChangeImageName("firestaff")

    inst:AddComponent("equippable")
    inst.components.equippable:SetOnEquip(OnEquip)
    inst.components.equippable:SetOnUnequip(OnUnequip)

    inst:AddComponent("container")
    inst.components.container:WidgetSetup("my_wand")
    inst.components.container.canbeopened = false
    inst.components.container:GiveItem(SpawnPrefab("my_wand_gem"))
    inst.OnPreLoad = OnPreLoad

    return inst
end

local function gemfn()
    local inst = CreateItem("gems", "redgem_idle")

    inst.entity:SetPristine()
    if not TheWorld.ismastersim then
        return inst
    end

    inst:AddComponent("inspectable")
    inst:AddComponent("inventoryitem")
    inst.components.inventoryitem:ChangeImageName("redgem")

    return inst
end

return Prefab("my_wand", wandfn, nil, { "my_wand_gem", "reticulecharging", "reticulelongping" }),
    Prefab("my_wand_gem", gemfn)
