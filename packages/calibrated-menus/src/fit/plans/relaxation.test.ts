import { seededRandom } from "@exactbic/distributions";
import { expect, it } from "vitest";
import { Relaxation } from "./relaxation";
import { softChoice } from "./soft-choice";
import { binOfValue, valueGrid } from "./value-grid";

const [plans, levels, rows, temperature] = [3, 4, 200, 0.2];
const random = seededRandom("relaxation");
const columns = [() => 2 * random.uniform(), () => (random.coin(0.4) ? 1 : 3 * random.uniform() ** 2)].map((draw) =>
  Float64Array.from({ length: rows }, draw),
);
const grids = columns.map((column) => valueGrid(column.slice().sort(), 6, 2));
const bins = grids.reduce((sum, { masses }) => sum + masses.length, 0);
const kernel = softChoice({ rows, items: 2, bins, plans });
const model = new Relaxation(grids, plans, levels, 1, kernel);
const binOf = (row, item) => binOfValue(grids[item], columns[item][row]);
kernel.rows.set(kernel.rows.map((_, index) => model.addressOf(index % 2, binOf(index >> 1, index % 2))));
model.positions.set(model.positions.map((_, index) => ((index % levels) + random.uniform()) / levels));
for (const table of [model.fees, model.rises, model.shadowPrices]) table.set(table.map(() => 0.25 * random.uniform()));
model.resample(random);

function placeAll() {
  for (let plan = 0; plan < plans; plan++) for (const item of [0, 1]) model.place(plan, item);
}

/** The mean profit, straight from its definition and in float64. */
function objective() {
  placeAll();
  let total = 0;
  for (let row = 0; row < rows; row++) {
    let [weights, profits] = [1, 0];
    for (const plan of model.live) {
      let [utility, profit] = [-model.fees[plan], model.fees[plan]];
      model.rises.forEach((rise, cell) => {
        const [item, at] = [Math.floor(cell / levels), plan * 2 * levels + cell];
        const bin = binOf(row, item);
        const reached = Math.max(0, Math.min(1, bin + 1 - model.bins[at] - model.fractions[at]));
        utility += rise * Math.max(0, model.samples[item][bin] - model.cuts[at]);
        profit += reached * (rise * model.cuts[at] - model.shadowPrices[cell]);
      });
      weights += Math.exp(utility / temperature);
      profits += Math.exp(utility / temperature) * profit;
    }
    total += profits / weights / rows;
  }
  return total;
}

function expectSlopes(parameters, slopes, sign = 1) {
  placeAll();
  model.evaluate(0, rows, temperature);
  expect(Math.max(...slopes.map(Math.abs))).toBeGreaterThan(0.01);
  parameters.slice().forEach((value, index) => {
    const [above, below] = [1e-7, -1e-7].map((nudge) => {
      parameters[index] = value + nudge;
      return objective();
    });
    parameters[index] = value;
    expect(sign * slopes[index]).toBeCloseTo((above - below) / 2e-7, 4);
  });
}

it("has the slopes that finite differences give, for cuts, fees and promises", () => {
  expectSlopes(model.positions, model.byPosition);
  expectSlopes(model.fees, model.byFee);
  expectSlopes(model.rises, model.byRise);
});

it("pays each shadow price as often as its level is reached, also once a plan is removed", () => {
  expectSlopes(model.shadowPrices, model.reach, -1);
  model.remove(1);
  expectSlopes(model.shadowPrices, model.reach, -1);
});
