import fc from "fast-check";
import { zipSync } from "fflate";
import { createWorld, InputError } from "dstlab";
import { expect, test } from "vitest";
import { MODINFO } from "../support/worlds.ts";

const files = {
  "modinfo.lua": Buffer.from(MODINFO),
  "modmain.lua": Buffer.from(`GLOBAL.RESULT = "${"whole ".repeat(20)}"`),
};
const open = (zip: Uint8Array, limits = {}) => createWorld({ mods: [{ name: "bow", zip }], limits });

test.each([
  ["is not a zip", Buffer.from("just text"), {}, /not a zip/],
  ["is cut short", zipSync(files).subarray(0, 200), {}, /cut short/],
  ["has no modinfo.lua", zipSync({ "modmain.lua": files["modmain.lua"] }), {}, /no modinfo\.lua/],
  ["leads out with ..", zipSync({ ...files, "../evil.lua": Buffer.from("") }), {}, /leads out/],
  ["has an absolute name", zipSync({ ...files, "/evil.lua": Buffer.from("") }), {}, /leads out/],
  ["has too many files", zipSync(files), { zipFiles: 1 }, /2 files.*zipFiles is 1/],
  ["unpacks to too much", zipSync({ ...files, big: new Uint8Array(5e6) }), { zipBytes: 1e6 }, /zipBytes is 1000000/],
])("a zip that %s is refused", async (_, zip, limits, message) => {
  await expect(open(zip, limits)).rejects.toThrow(message);
});

test("an entry that is larger than it claims is refused", async () => {
  const zip = Buffer.from(zipSync({ ...files, "modmain.lua": new Uint8Array(20e6).fill(32) }));
  zip.writeUInt32LE(100, zip.lastIndexOf("PK\x01\x02") + 24);
  await expect(open(zip)).rejects.toThrow(/"modmain.lua" is damaged/);
});

test("a zip with one byte changed is refused, or else never gives other content", async () => {
  const whole = zipSync(files, { mtime: "2020-01-01" });
  const damage = fc.tuple(fc.nat(whole.length - 1), fc.integer({ min: 1, max: 255 }));
  const property = fc.asyncProperty(damage, async ([at, bits]) => {
    const zip = whole.slice();
    zip[at] ^= bits;
    const outcome = await open(zip).catch((error) => error);
    if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
    // A damaged name is just another name, and a mod may have no modmain.lua.
    else expect([undefined, "whole ".repeat(20)]).toContain(outcome.eval("return rawget(_G, 'RESULT')"));
  });
  await fc.assert(property, { seed: 1, numRuns: 80 });
});
