interface Published {
  readonly name: string;
  readonly revenue: number;
  readonly source: string;
}

const AMENUNET = "AMenuNet, as reported in a summary of its paper";
const CERTIFICATES = "joe-butler-23/auction-bic-dsic-certificates on GitHub, self-published and not replayed";

/** The best exactly truthful auctions found in print, for additive values uniform on [0, 1], by bidders × items. */
export const PUBLISHED: Readonly<Record<string, readonly Published[] | undefined>> = {
  "1×2": [{ name: "optimum", revenue: 0.5492, source: "Manelli and Vincent" }],
  "2×2": [
    { name: "published BIC", revenue: 0.8911, source: CERTIFICATES },
    {
      name: "published DSIC",
      revenue: 0.8765,
      source: "Baymax-ray/two-bidder-two-item-dsic-certificates on GitHub, self-published and not replayed",
    },
  ],
  "2×3": [{ name: "published bound on DSIC", revenue: 1.3906, source: CERTIFICATES }],
  "2×5": [{ name: "published DSIC", revenue: 2.277, source: AMENUNET }],
  "3×10": [{ name: "published DSIC", revenue: 5.59, source: AMENUNET }],
};
