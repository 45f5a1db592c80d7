import { seededRandom } from "@exactbic/distributions";
import { blackBox } from "@exactbic/mechanisms";
import { expect, test } from "vitest";
import { scanOptions } from "./scan";
import { menuOf } from "./tiny-markets.fixture";

test("hands over her wins against each profile in order, across batches", async () => {
  const batches = [];
  const lottery = (bids) => {
    batches.push(bids.length);
    return { allocation: bids.map((bid, at) => bid / (bid + bids[at ^ 2] + 1)), payments: bids.slice(bids.length / 2) };
  };
  const base = blackBox({ bidders: 2, items: 2, lottery });
  const surrogates = (...pairs) => menuOf(1, ...pairs.map((pair) => [[0, 0], 0, pair]));
  const menus = [surrogates([2, 6], [6, 2]), surrogates([1, 1], [1, 0])];
  // Her rival's choice 2 is to stay out.
  const wins = [
    [1 / 4, 1 / 8, 1 / 4, 0],
    [1 / 8, 1 / 4, 1 / 8, 0],
    [1 / 2, 1 / 2, 1 / 2, 0],
  ].map(String);
  const profiles = 8200;
  const choices = Uint32Array.from({ length: 2 * profiles }, (_, seat) => (seat >> 1) % 3);
  const [visited, progress] = [[], []];
  await scanOptions(
    { base, menus, bidder: 1, choices, stage: "Scanning" },
    (won, profile) => String(won) === wins[profile % 3] && visited.push(profile),
    seededRandom(1),
    { onProgress: ({ done, total }) => progress.push(done / total) },
  );
  expect(visited).toEqual(Array.from({ length: profiles }, (_, profile) => profile));
  expect(batches).toEqual([2 ** 16, 8 * 8]);
  expect(progress).toEqual([(profiles + 8192) / (2 * profiles), 1]);
});
