import { expect, test } from "vitest";
import { CLAIMS_LENGTH, Claims } from "../../src/check/claims.ts";
import { type Feature, Guide, Outcome } from "../../src/check/guide.ts";

/** A job whose trials run the lines that they name. Each call plays it in a further world, and gives the trials played. */
function worldsOf(job: (trial, guide: Guide) => void) {
  const outcome = new Outcome();
  let position = 0;
  return (...features: Feature[]) => {
    const [played, lines]: string[][] = [[], []];
    const linesRun = () => lines.splice(0);
    const round = { position: position++, features, isThorough: true, common: new Set(["hook"]), linesRun };
    const guide = new Guide(outcome, round);
    const trial = (label: string, runs: string[], then = () => {}, kinship = {}) => {
      const play = () => {
        played.push(label);
        lines.push(...runs);
        then();
        return true;
      };
      guide.follow(label, play, kinship);
    };
    job(trial, guide);
    return played;
  };
}

test("a later world plays only the trials that ran a new line, and those that lead to them", () => {
  const play = worldsOf((trial) => {
    trial("carry", [], () => {
      trial("equip", ["onequip"]);
      trial("equip again", ["onequip"]);
      trial("drop", ["hook"]);
    });
    trial("burn", []);
  });
  expect(play()).toEqual(["carry", "equip", "equip again", "drop", "burn"]);
  expect(play()).toEqual(["carry", "equip"]);
});

test("a trial that wants a seat is played once more, in the first world that has one", () => {
  const play = worldsOf((trial, guide) => {
    trial("carry", [], () => trial("wield", [], () => guide.want("seat")));
    trial("as another", [], () => guide.want("seat"), { isVariation: true });
  });
  expect([play(), play("caves"), play("seat"), play("seat")]).toEqual([
    ["carry", "wield", "as another"],
    [],
    ["carry", "wield"],
    [],
  ]);
});

test("a repeat leaves out what the mods had no part in", () => {
  const play = worldsOf((trial) => {
    const uses = () => [trial("eat", ["oneaten"]), trial("drop", ["hook"])];
    trial("by day", [], uses);
    trial("at night", [], uses, { repeats: "by day" });
  });
  expect(play()).toEqual(["by day", "eat", "drop", "at night", "eat"]);
});

test("each job goes to one thread of one shard, which keeps it", () => {
  const jobs = Array.from({ length: 600 }, (_, at) => `trying thing${at}`);
  const threads = [1, 2, 3].flatMap((index) => {
    const shared = new Int32Array(CLAIMS_LENGTH);
    return [new Claims({ index, count: 3 }, shared), new Claims({ index, count: 3 }, shared)];
  });
  const takers = (job: string, order: Claims[]) => order.filter((thread) => thread.take(job));
  const first = jobs.map((job, at) => takers(job, at % 2 === 0 ? threads : threads.toReversed()));
  expect(first.map((each) => each.length)).toEqual(jobs.map(() => 1));
  expect(jobs.map((job) => threads.indexOf(takers(job, threads)[0]))).toEqual(
    first.map(([one]) => threads.indexOf(one)),
  );
  for (const thread of threads) expect(first.filter(([one]) => one === thread).length).toBeGreaterThan(60);
});
