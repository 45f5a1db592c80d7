import { expect, it } from "vitest";
import { learn, learnMethods, repair, repairMethods, saveAuction } from "./index";
import { table } from "./sample-tables.fixture";

/** A distribution whose first draw, the training half, is always the same. Its second gives `reference`. */
function withReference(reference) {
  const halves = [table(60), reference];
  return {
    items: 2,
    support: [
      [0, 3],
      [0, 3],
    ],
    sample: () => halves.shift(),
  };
}

const options = { bidders: 2, samples: 120, seed: 1 };
const jobs = [
  ...repairMethods.map((method) => [
    `repair ${method}`,
    (values) => repair("myerson", { ...options, method, values, trainedOn: values, queryBudget: 20_000 }),
  ]),
  ...learnMethods.map((method) => [`learn ${method}`, (values) => learn({ ...options, method, values })]),
];

it.each(jobs)("%s publishes nothing that depends on a reference row", async (_, make) => {
  const spread = table(60, 2);
  const alike = { items: 2, values: spread.values.map((value) => 2.5 + value / 100) };
  const auctions = [await make(withReference(spread)), await make(withReference(alike))];
  const [first, second] = auctions.map((auction) => JSON.parse(saveAuction(auction)));
  const [promise, otherPromise] = auctions.map(({ mechanism }) => mechanism.guarantees.truthful);
  expect(otherPromise).toBe(promise);
  if (promise === "dsic") {
    // It has no reference rows, and may be fitted to all the samples.
    expect(auctions.map(({ design }) => design.referenceRows.pools)).toEqual([[0], [0]]);
  } else {
    expect(second.secret).not.toEqual(first.secret);
    expect(second.public).toEqual(first.public);
    expect(auctions[1].describe()).toEqual(auctions[0].describe());
  }
});
