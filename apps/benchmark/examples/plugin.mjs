// npm run benchmark -- revenue --plugin apps/benchmark/examples/plugin.mjs
import { repair } from "@exactbic/auctions";
import { productRows } from "@exactbic/distributions";

/** Auctions for values in [0, 1]. Each is repaired by every method. */
export const mechanisms = {
  // The item is shared in proportion to the squares of the bids, and each pays 60% of her bid for her share.
  "squared shares": {
    bidders: 2,
    items: 1,
    lottery(bids) {
      const allocation = bids.map((bid, at) => bid ** 2 / (bid ** 2 + bids[at ^ 1] ** 2 || 1));
      return { allocation, payments: allocation.map((share, at) => 0.6 * share * bids[at]) };
    },
  },
};

/** Options for `repair`, or a function that returns an auction or a mechanism. */
export const methods = {
  "paper, no discount": { method: "paper", discount: 0 },
  "vcg, half the samples": ({ base, samples, ...rest }) =>
    repair(base, { ...rest, method: "vcg", samples: samples / 2 }),
};

/** Meta-inputs that replace those of the `paper` method. DRAW-S must return `perItem ** items` rows. */
export const metaInputs = {
  "evenly spaced surrogates": (perItem) => ({
    drawSurrogates: ({ columns }) =>
      productRows(columns.map(() => Array.from({ length: perItem }, (_, step) => (step + 0.5) / perItem))),
  }),
};
