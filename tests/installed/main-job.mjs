/** Reads, learns, repairs, saves, loads, runs and reports through the packages as a user imported them. It uses no Node API. */
export async function mainJob({ learn, repair, readAuction, saveAuction }, { readValues }, report) {
  const lines = Array.from({ length: 40 }, (_, person) => `${(person % 7) / 7},${((person * 3) % 11) / 11}`);
  const { rows } = await readValues(["Mug,Lamp", ...lines].join("\n"));
  const options = { values: "uniform:0,1", bidders: 2, items: 2, samples: 400, seed: 1 };
  const auctions = [
    await learn({ values: rows, bidders: 2, seed: 1 }),
    await learn(options),
    await learn({ ...options, values: "discrete:1,2", method: "lp" }),
    await repair("first-price", options),
    await repair("first-price", { ...options, method: "paper" }),
  ];
  const results = [];
  for (const made of auctions) {
    const auction = readAuction(saveAuction(made)).open();
    let sold = false;
    for (let seed = 0; seed < 50; seed++)
      sold ||=
        (
          await auction.run(
            [
              [2, 2],
              [1, 1],
            ],
            { seed },
          )
        )[0].won.length > 0;
    const page = await report.termsPage(auction);
    results.push({ truthful: auction.mechanism.guarantees.truthful !== "no", sold, shown: page.includes("Try a bid") });
  }
  const findings = await report.examine(auctions[0], "uniform:0,1", { effort: 0.05 });
  return { results, plotted: (await report.auditPage(findings)).includes("<svg") };
}

export const EXPECTED = { results: new Array(5).fill({ truthful: true, sold: true, shown: true }), plotted: true };
