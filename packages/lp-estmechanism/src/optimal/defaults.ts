/** The tuned numbers of `learnByLp`. They affect revenue and time, and never exactness. */
export const LP_DEFAULTS = {
  /** The default grid stays within this share of the largest program, which then takes a second or so. */
  load: 0.4,
  /** The fewest training rows for each type. With fewer, the types' shares are too noisy for the promises. */
  rowsPerType: 15,
  /** The most values of one item that are considered for its grid. Choosing among them takes quadratic time. */
  candidates: 600,
  /** The most training rows × options when a menu is priced. More cost memory, and gain little. */
  weights: 2e6,
  /** The most reference profiles in a bag. A larger one takes longer to seal, and its noise is already small. */
  bagSize: 500_000,
  /** δ, as a share of the greatest sum of a type's values. A lower one leaves bidders less, and prices slower. */
  temperature: 3e-4,
  /** The margins that are tried, in standard errors. */
  margins: [0, 1, 2, 3],
  /** The weights that are tried for the market-clearing prices, beside the LP's own. */
  blends: [0.001, 0.1, 1],
  /** The simulated bags on which each margin and blend is judged. */
  simulations: 40,
} as const;
