import { columnsOf, type Rows, rowCount, seededRandom } from "@exactbic/distributions";
import { indicesUpTo } from "@exactbic/distributions/internal";

/** Each answer's quantile among the item's answers, with ties at their middle. A gap stays NaN. */
function quantiles(column: Float64Array): Float64Array {
  const order = indicesUpTo(column.length)
    .filter((row) => column[row] >= 0)
    .sort((a, b) => column[a] - column[b]);
  const result = new Float64Array(column.length).fill(Number.NaN);
  for (let start = 0, end = 0; start < order.length; start = end) {
    while (end < order.length && column[order[end]] === column[order[start]]) end++;
    for (const row of order.subarray(start, end)) result[row] = (start + end) / (2 * order.length);
  }
  return result;
}

/**
 * Fills each gap (NaN) in place, by nearest-neighbour hot-deck imputation. A person's level is the mean quantile of her
 * answers on the other items, and her gap takes the answer of the person nearest in level who gave one. Real answers
 * are copied, so an item keeps its spread, and is tied to the others as much as it is among those who answered.
 * Every item needs at least one answer.
 */
export function fillGaps(rows: Rows): void {
  const { items, values } = rows;
  const people = rowCount(rows);
  const ranks = columnsOf(rows).map(quantiles);
  const [sums, counts] = [new Float64Array(people), new Float64Array(people)];
  for (const column of ranks) {
    column.forEach((rank, row) => {
      sums[row] += rank || 0;
      counts[row] += rank > 0 ? 1 : 0;
    });
  }
  // People of one level stand in a fixed random order, so that they do not all copy the same neighbour.
  const random = seededRandom("fill gaps");
  for (const [item, own] of ranks.entries()) {
    if (!own.some(Number.isNaN)) continue;
    const levels = sums.map((sum, row) => {
      const answers = counts[row] - (own[row] > 0 ? 1 : 0);
      return answers > 0 ? Math.fround((sum - (own[row] || 0)) / answers) : 0.5;
    });
    const order = indicesUpTo(people);
    random.shuffle(order);
    order.sort((a, b) => levels[a] - levels[b]);
    const donors = order.filter((row) => own[row] > 0);
    let passed = 0;
    for (const row of order) {
      if (own[row] > 0) {
        passed++;
        continue;
      }
      const [below, above] = [donors[Math.max(0, passed - 1)], donors[Math.min(donors.length - 1, passed)]];
      const donor = levels[row] - levels[below] <= levels[above] - levels[row] ? below : above;
      values[row * items + item] = values[donor * items + item];
    }
  }
}
