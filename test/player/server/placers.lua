-- Where each kind of placer stands for one cursor, and how it shows its verdict.
sim.mouse(5.3, -6.8)
local function try(label, setup, ...)
    sim.prefab(MakePlacer("test_placer", "bank", "build", "idle", ...))
    local inst = SpawnPrefab("test_placer")
    local placer = inst.components.placer
    if setup then setup(placer) end
    placer:SetBuilder(ThePlayer)
    sim.step(2)
    print(label, inst:GetPosition(), inst:GetRotation(), placer.can_build, inst.entity:IsVisible(), inst.AnimState:GetAddColour())
    inst:Remove()
end

try("free")
try("whole units", nil, false, true)
try("the middle of a unit", nil, false, false, true)
try("tiles", function(placer) placer.snap_to_tile = true end)
try("facing the camera", nil, false, false, false, 1, 90)
try("forbidden", function(placer) placer.testfn = function() return false end end)
sim.press(CONTROL_AXISALIGNEDPLACEMENT_TOGGLEMOD)
for _ = 1, 4 do
    try("grid of " .. TUNING.AXISALIGNEDPLACEMENT_INTERVALS)
    CycleAxisAlignmentValues()
end
sim.release(CONTROL_AXISALIGNEDPLACEMENT_TOGGLEMOD)
sim.controller(true)
try("gamepad, 3 ahead", function(placer) placer.offset = 3 end)
