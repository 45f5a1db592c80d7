/** Mass below this is rounding error. */
const DUST = 1e-15;

/**
 * The transport problem: minimise Σ cost · flow over flows with row sums `supply` and column sums `demand`, both of
 * total 1. `costs` and the result are `[source, sink]`.
 *
 * Successive shortest paths. The potentials keep every reduced cost at 0 or more, and at 0 wherever there is flow,
 * which proves the final flow optimal.
 */
export function solveTransport(supply: Float64Array, demand: Float64Array, costs: Float64Array): Float64Array {
  const sinks = demand.length;
  const flows = new Float64Array(costs.length);
  const wanted = demand.slice();
  const sourcePotentials = new Float64Array(supply.length);
  const sinkPotentials = new Float64Array(sinks);
  const senders = Array.from(demand, () => new Set<number>());

  /** Dijkstra's search from `start` to the nearest sink that wants more, as the `[source, sink]` steps back from it. */
  const shortestPath = (start: number): [number, number][] => {
    const distances = new Float64Array(sinks).fill(Infinity);
    const cameFrom = new Uint32Array(sinks);
    const settled = new Uint8Array(sinks);
    const reached = new Map<number, { via: number; distance: number }>();
    const reach = (source: number, via: number, distance: number): void => {
      reached.set(source, { via, distance });
      const base = distance - sourcePotentials[source];
      for (let sink = 0; sink < sinks; sink++) {
        const through = base + costs[source * sinks + sink] - sinkPotentials[sink];
        if (settled[sink] || through >= distances[sink]) continue;
        distances[sink] = through;
        cameFrom[sink] = source;
      }
    };
    reach(start, -1, 0);
    for (;;) {
      let nearest = -1;
      for (let sink = 0; sink < sinks; sink++) {
        if (!settled[sink] && (nearest < 0 || distances[sink] < distances[nearest])) nearest = sink;
      }
      if (nearest < 0) return [];
      if (wanted[nearest] <= DUST) {
        settled[nearest] = 1;
        for (const source of senders[nearest]) if (!reached.has(source)) reach(source, nearest, distances[nearest]);
        continue;
      }
      const length = distances[nearest];
      for (const [source, { distance }] of reached) sourcePotentials[source] += length - distance;
      for (let sink = 0; sink < sinks; sink++) if (settled[sink]) sinkPotentials[sink] -= length - distances[sink];
      const path: [number, number][] = [];
      for (let sink = nearest; sink >= 0; sink = reached.get(cameFrom[sink])?.via ?? -1) {
        path.push([cameFrom[sink], sink]);
      }
      return path;
    }
  };

  const addFlow = (source: number, sink: number, mass: number): void => {
    flows[source * sinks + sink] += mass;
    if (flows[source * sinks + sink] > 0) senders[sink].add(source);
    else senders[sink].delete(source);
  };

  supply.forEach((mass, start) => {
    for (let left = mass; left > DUST; ) {
      const path = shortestPath(start);
      if (path.length === 0) return;
      // Each source on the way sends its mass to the new sink in place of the one through which it was reached.
      const undone = path.slice(1).map(([, sink], step) => [path[step][0], sink]);
      const end = path[0][1];
      const moved = undone.reduce(
        (least, [source, sink]) => Math.min(least, flows[source * sinks + sink]),
        Math.min(left, wanted[end]),
      );
      for (const [source, sink] of path) addFlow(source, sink, moved);
      for (const [source, sink] of undone) addFlow(source, sink, -moved);
      wanted[end] -= moved;
      left -= moved;
    }
  });
  return flows;
}
