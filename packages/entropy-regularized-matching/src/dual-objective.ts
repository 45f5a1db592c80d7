import type { Market, RowSample } from "./dual-problem";

export interface Stage {
  readonly sample: RowSample;
  readonly temperature: number;
}

export interface DualPoint {
  readonly prices: Float64Array;
  readonly objective: number;
  readonly demand: Float64Array;
  readonly links: Float64Array;
}

export function evaluate(market: Market, { sample, temperature }: Stage, prices: Float64Array): DualPoint {
  const { weights, columns, dummies, share } = market;
  const dummy = prices.map((price) => (dummies ? Math.exp(-price / temperature) : 0));
  const dummyTotal = dummy.reduce((a, b) => a + b);
  const demand = new Float64Array(columns);
  const links = new Float64Array(columns * columns);
  const mixed = new Float64Array(columns);
  const kept = new Int32Array(columns);
  const terms = new Float64Array(columns);
  let objective = 0;
  let out1 = 0;
  let out2 = 0;
  for (let at = 0; at < sample.rows.length; at++) {
    const start = sample.rows[at] * columns;
    const mass = sample.mass[at];
    let best = dummies ? 0 : -Infinity;
    for (let j = 0; j < columns; j++) {
      const utility = weights[start + j] - prices[j];
      if (utility > best) best = utility;
    }
    const floor = best - 36 * temperature;
    let out = dummies ? Math.exp(-best / temperature) : 0;
    let total = out * dummyTotal;
    let count = 0;
    for (let j = 0; j < columns; j++) {
      const utility = weights[start + j] - prices[j];
      if (utility < floor) continue;
      kept[count] = j;
      terms[count] = Math.exp((utility - best) / temperature);
      total += terms[count++];
    }
    objective += mass * (best / temperature + Math.log(total));
    out /= total;
    out1 += mass * out;
    out2 += mass * out * out;
    for (let a = 0; a < count; a++) {
      const flow = (mass * terms[a]) / total;
      demand[kept[a]] += flow;
      mixed[kept[a]] += flow * out;
      if (terms[a] < 0.02) continue;
      const base = kept[a] * columns;
      for (let b = 0; b < count; b++) links[base + kept[b]] += ((terms[b] < 0.02 ? 1 : 0.5) * flow * terms[b]) / total;
    }
  }
  for (let j = 0; j < columns; j++) {
    demand[j] += out1 * dummy[j];
    objective += (share[j] * prices[j]) / temperature;
    for (let l = 0; l < j; l++) {
      links[j * columns + l] +=
        links[l * columns + j] + mixed[j] * dummy[l] + mixed[l] * dummy[j] + out2 * dummy[j] * dummy[l];
    }
  }
  return { prices, objective, demand, links };
}
