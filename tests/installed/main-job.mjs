/** Learns, repairs, saves, loads and runs through the packages as a user imported them. It uses no Node API. */
export async function mainJob({ learn, repair, readAuction, saveAuction }, { seededRandom }) {
  const options = { values: "uniform:0,1", bidders: 2, items: 2, samples: 400, seed: 1 };
  const auctions = [
    await learn(options),
    await learn({ ...options, values: "discrete:1,2", method: "lp" }),
    await repair("first-price", options),
    await repair("first-price", { ...options, method: "paper" }),
  ];
  const results = [];
  for (const auction of auctions) {
    const { mechanism } = readAuction(saveAuction(auction)).open();
    const bids = Float64Array.from({ length: 200 }, (_, index) => (index % 4 < 2 ? 2 : 1));
    const { allocation } = await mechanism.sample(bids, seededRandom(2));
    results.push({ truthful: mechanism.guarantees.truthful !== "no", sold: allocation.includes(1) });
  }
  return results;
}

export const EXPECTED = new Array(4).fill({ truthful: true, sold: true });
