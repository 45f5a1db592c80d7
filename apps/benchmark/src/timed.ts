// Makes one library call, named by the JSON in its argument, and prints how long the call took.
import { maxWeightMatching, solveDuals } from "@exactbic/entropy-regularized-matching";
import type { BaseSpec } from "./tasks/base-auction";
import { capacityFor, SOLVERS, solverWeights } from "./tasks/solver-problems";
import type { TimingCase } from "./tasks/timing";

type Values = Record<string, number>;

async function timed(call: () => Values | Promise<Values>): Promise<Values> {
  const start = performance.now();
  const values = await call();
  return { ...values, seconds: (performance.now() - start) / 1000 };
}

function timeSolver(work: string, rows: number, seed: number): Promise<Values> {
  const { columns, temperature, tolerance } = SOLVERS;
  const weights = solverWeights(rows, seed);
  return timed((): Values => {
    if (work === "matching")
      return { value: maxWeightMatching({ weights, columns, capacity: capacityFor(rows) }).value };
    const { status, residual, iterations } = solveDuals({ weights, columns, temperature }, { tolerance });
    if (status !== "converged") throw new Error(`The duals stopped at a residual of ${residual}.`);
    return { residual, iterations };
  });
}

async function timeRepair(spec: BaseSpec, samples: number, seed: number): Promise<Values> {
  // Imported here, so that they add nothing to the solvers' memory.
  const { repair } = await import("@exactbic/auctions");
  const { hasLottery } = await import("@exactbic/mechanisms");
  const { openBase, UNIT_VALUES } = await import("./tasks/base-auction");
  const base = await openBase(spec);
  if (!hasLottery(base)) throw new Error("Only an auction with a lottery is timed.");
  let querySeconds = 0;
  const lottery = async (bids: Float64Array) => {
    const start = performance.now();
    const outcomes = await base.lottery(bids);
    querySeconds += (performance.now() - start) / 1000;
    return outcomes;
  };
  const { bidders, items, independentItems } = base;
  return timed(async () => {
    const { summary } = await repair(
      { bidders, items, independentItems, lottery },
      { values: UNIT_VALUES, samples, seed },
    );
    return { querySeconds, queries: summary.queries };
  });
}

const item = JSON.parse(process.argv[2]) as TimingCase;
const { size, seed } = item;
const values = await (item.work === "repair" ? timeRepair(item.base, size, seed) : timeSolver(item.work, size, seed));
console.log(JSON.stringify(values));
