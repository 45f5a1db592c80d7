/** Some files of one package's source and the tests that must hold them, both without their endings. */
function group(name, files, tests) {
  const paths = (stems, ending) => stems.split(" ").map((stem) => `packages/${name}/src/${stem}${ending}`);
  return { files: paths(files, ".ts"), tests: paths(tests, ".test.ts") };
}

/** The files that exactness rests on, as docs/architecture.md lists them. */
export const groups = {
  split: group("distributions", "split fingerprint", "split fingerprint"),
  samples: group("auctions", "samples seed fresh-rows", "samples seed fresh-rows"),
  factories: group("bernoulli-factory", "factories linear", "factories linear"),
  races: group("bernoulli-factory", "races race-on-batches", "races race-on-batches"),
  calibration: group("calibrated-menus", "exact/calibration exact/payment", "exact/calibration exact/payment"),
  "calibrated-menus": group(
    "calibrated-menus",
    "exact/options/bag exact/options/run exact/options/scan",
    "exact/options/calibrated-auction exact/options/run exact/options/unit-demand",
  ),
  "plan-menus": group(
    "calibrated-menus",
    "exact/plans/bags exact/plans/level-auction exact/plans/supply",
    "exact/plans/plan-auction",
  ),
};
