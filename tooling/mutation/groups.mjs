import { posix } from "node:path";

/** Files under one folder of `packages/`, and the tests that must hold them, quickest first. Endings are left out. */
function group(folder, files, tests = files) {
  const paths = (stems, ending) => stems.split(" ").map((stem) => posix.join("packages", folder, stem + ending));
  return { files: paths(files, ".ts"), tests: paths(tests, ".test.ts") };
}

/** The files that exactness rests on (docs/architecture.md). */
export const groups = {
  split: group("distributions/src", "split fingerprint"),
  samples: group("auctions/src", "samples seed fresh-rows trained-on", "trained-on samples fresh-rows seed"),
  job: group("auctions/src", "job learn learn-job", "job-steps learn job"),
  myerson: group("mechanisms/src", "myerson ranking-auction tie-break", "tie-break myerson classical"),
  "checked-base": group("mechanisms/src", "checked-base remembered-lottery"),
  draws: group("mechanisms/src", "draw-matching round-payments", "round-payments matchings"),
  "base-auction": group(
    "entry-fee/src/exact",
    "base-auction base-for additive-base matching-base enumerated-base winner-cost",
    "base-for",
  ),
  "item-prices": group("entry-fee/src/exact", "item-prices"),
  fee: group("entry-fee/src/exact", "fee"),
  "entry-fee": group(
    "entry-fee/src/exact",
    "entry rings run entry-fee-auction terms",
    "rings entry entry-fee-auction dominant-strategy bayesian",
  ),
  calibration: group("calibrated-menus/src/exact", "calibration payment"),
  options: group(
    "calibrated-menus/src/exact/options",
    "bag run scan choices menu utilities facing terms calibrated-auction",
    "terms utilities choices bag scan menu run calibrated-auction unit-demand",
  ),
  plans: group(
    "calibrated-menus/src/exact/plans",
    "bags level-auction supply offers choice terms plan-auction",
    "terms bags supply choice plan-auction",
  ),
  algorithms: group(
    "meta-framework/src/algorithms",
    "algorithm-1 algorithm-2 algorithm-3 selection",
    "algorithm-1 algorithm-3 steps-of-algorithm-2 algorithm-2",
  ),
  "row-shares": group("meta-framework/src", "row-shares"),
  selection: group(
    "meta-framework/src/meta-inputs",
    "closed-forms races shared-batches",
    "closed-forms shared-batches races",
  ),
  predecessors: group(
    "meta-framework/src/predecessors",
    "iid vcg online online-seating",
    "iid online-seating vcg online",
  ),
  replicas: group("independent-items/src", "draw-replicas"),
  races: group(
    "bernoulli-factory/src",
    "factories linear races race-on-batches clipped-race",
    "exact-laws factories race-on-batches linear clipped-race races",
  ),
};
