import { FullColumn } from "./full-column";
import { PathSearch } from "./path-search";
import { withWorkspace } from "./workspace";

export interface Assignment {
  readonly columnOf: Int32Array;
  /** The least prices that support it. */
  readonly prices: Float64Array;
  /** Nothing for a column with room. */
  readonly full: readonly (FullColumn | undefined)[];
}

/**
 * A max-weight assignment of all rows to columns of limited capacity, by successive shortest paths. `weights` is
 * [row, column]. The capacities, which may be infinite, must hold all rows.
 *
 * Invariant: each row so far sits in a column that maximises its weight less the price, and a column with room costs
 * 0. By complementary slackness the assignment is then optimal. Paths run over columns alone, through a table of the
 * cheapest move between each two, so adding a row costs O(columns² · log capacity) at worst.
 */
export function assign(weights: Float64Array, capacities: readonly number[]): Assignment {
  const columns = capacities.length;
  const columnOf = new Int32Array(weights.length / columns);
  const members = capacities.map((): number[] => []);
  const full = new Array<FullColumn>(columns);
  return withWorkspace(PathSearch.lengths(columns), (workspace) => {
    const search = new PathSearch(workspace, columns);
    for (let row = 0; row < columnOf.length; row++) {
      const chain = search.chainFor(weights.subarray(row * columns, (row + 1) * columns));
      let moving = row;
      for (let step = 0; step < chain.length; step++) {
        const column = chain[step];
        columnOf[moving] = column;
        if (full[column]) {
          moving = full[column].exchange(moving, chain[step + 1]);
        } else if (members[column].push(moving) === capacities[column]) {
          full[column] = new FullColumn(weights, columns, column, members[column]);
        }
        if (full[column]) search.setLosses(column, full[column].cheapest);
      }
    }
    return { columnOf, prices: search.prices, full };
  });
}
