/** Some files under one folder of `packages/` and the tests that must hold them, both without their endings. */
function group(folder, files, tests = files) {
  const paths = (stems, ending) => stems.split(" ").map((stem) => `packages/${folder}/${stem}${ending}`);
  return { files: paths(files, ".ts"), tests: paths(tests, ".test.ts") };
}

/** Of the files that exactness rests on (docs/architecture.md), those that hold its arguments. */
export const groups = {
  split: group("distributions/src", "split fingerprint"),
  samples: group("auctions/src", "samples seed fresh-rows"),
  draws: group("mechanisms/src", "draw-matching round-payments", "matchings round-payments"),
  calibration: group("calibrated-menus/src/exact", "calibration payment"),
  options: group("calibrated-menus/src/exact/options", "bag run scan", "calibrated-auction run unit-demand"),
  plans: group("calibrated-menus/src/exact/plans", "bags level-auction supply", "plan-auction"),
  "entry-fee": group("entry-fee/src/exact", "entry rings run", "dominant-strategy bayesian"),
  "base-auction": group("entry-fee/src/exact", "additive-base matching-base enumerated-base winner-cost", "base-for"),
  fee: group("entry-fee/src/exact", "fee"),
  algorithms: group("meta-framework/src/algorithms", "algorithm-2 algorithm-3 selection", "algorithm-2"),
  "row-shares": group("meta-framework/src", "row-shares"),
  selection: group("meta-framework/src/meta-inputs", "closed-forms races"),
  predecessors: group("meta-framework/src/predecessors", "vcg online online-seating"),
  replicas: group("independent-items/src", "draw-replicas"),
  races: group("bernoulli-factory/src", "race-on-batches clipped-race"),
};
