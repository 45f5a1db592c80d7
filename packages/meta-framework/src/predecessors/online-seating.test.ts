import { rowsFrom, seededRandom } from "@exactbic/distributions";
import { additive } from "@exactbic/mechanisms";
import { expect, it } from "vitest";
import { onlineSeating } from "./online-seating";

const table = { prizes: 1, chances: Float64Array.of(0.1, 0.5, 0.9), payments: new Float64Array(3) };
const edges = {
  valuation: additive,
  discount: 1,
  table,
  surrogates: rowsFrom([[0], [0.5], [1]]),
  paymentRange: [0, 0],
};
const terms = { prices: new Float64Array(3), temperature: 0.2, dummies: false, clippedRaces: true };
const parameters = { replicas: 9, priceScale: 1.5, learningRate: 0.3 };
const replicas = rowsFrom([0.9, 0.8, 0.1, 1, 0.7, 0.2, 0.6, 0.95].map((value) => [value]));
const positions = [0, 1, 2, 3, 4, 5, 6, 7, 8];

async function marketsAsked(order) {
  const { marketAt } = onlineSeating(
    { ...terms, edges: { ...edges, exact: true } },
    parameters,
    replicas,
    seededRandom(1),
  );
  const markets = [];
  for (const position of order) {
    const { open, prices, edges } = await marketAt(position);
    markets[position] = { open, prices, chances: edges.table.chances };
  }
  return markets;
}

it("offers each position the same market, in whatever order the auctions of a batch ask", async () => {
  const inOrder = await marketsAsked(positions);
  expect(await marketsAsked(positions.toReversed())).toEqual(inOrder);
  expect(await marketsAsked([5, 2, 7, 0, 8, 6, 1, 4, 3, 5])).toEqual(inOrder);
  expect([...inOrder[0].prices]).toEqual([0.5, 0.5, 0.5]);
  expect(inOrder[8].open).toHaveLength(1);
  for (const { open, chances } of inOrder) expect([...chances]).toEqual(open.map((index) => table.chances[index]));
});

it.each([0.3, 1000])(
  "shares the price scale by a softmax of the seats taken, at the learning rate %d",
  async (rate) => {
    const whole = { ...terms, temperature: 1e-3, edges: { ...edges, exact: true } };
    const { marketAt } = onlineSeating(whole, { ...parameters, learningRate: rate }, replicas, seededRandom(1));
    // The first replica takes the best surrogate.
    const other = 1.5 / (2 + Math.exp(rate));
    expect([...(await marketAt(1)).prices]).toEqual(
      [other, other, 1.5 - 2 * other].map((price) => expect.closeTo(price, 12)),
    );
  },
);

it("races every pick on batches of its own, since the prices depend on the earlier ones", async () => {
  const drawn = [];
  let position = 0;
  const sample = async () => {
    drawn.push(position);
    return table;
  };
  const { marketAt } = onlineSeating({ ...terms, edges: { ...edges, sample } }, parameters, replicas, seededRandom(1));
  for (position = 1; position <= 5; position++) await marketAt(position);
  // A race reads at least 16 batches before its first proposal.
  for (const pick of [1, 2, 3, 4, 5]) expect(drawn.filter((by) => by === pick).length).toBeGreaterThan(16);
});
