import { expect, test } from "vitest";
import { play, testWorld } from "../support/worlds.ts";

test.each(["GetActiveSpellBook", "GetRemotePredictStopXZ"])(
  "%s gives nil where the game would crash, and says so",
  async (method) => {
    const world = await testWorld();
    world.step(2);
    expect(world.eval(`return ThePlayer.components.playercontroller:${method}()`)).toBeUndefined();
    expect(world.findings).toMatchObject([{ code: "not-in-game", message: expect.stringContaining(method) }]);
  },
);

test.each([
  ["{ name = 'hut' }", "the recipe 'hut' has no placer"],
  ["{ name = 'hut', placer = 'hut_plaser' }", "hut_plaser"],
])("placing the recipe %s names what is missing", async (recipe, message) => {
  await expect(play(`ThePlayer.components.playercontroller:StartBuildPlacementMode(${recipe})`)).rejects.toThrow(
    message,
  );
});
