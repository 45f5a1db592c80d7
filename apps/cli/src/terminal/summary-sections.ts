import type { Cell, PublicAuction, Section, Summary } from "@exactbic/auctions";
import { formatNumber } from "@exactbic/report/internal";

type Facts = [string, Cell][];

/** Estimates are not good to more digits. */
const estimate = (value: number, digits = 4): number => Number(value.toPrecision(digits));

const PROMISES = {
  dsic: "Bidding her true values is best for each bidder, whatever the others bid (DSIC).",
  bic: "Bidding her true values is best for each bidder on average, if the others do too and their values are like the samples (BIC).",
};

function withError(value: number, stderr?: number): Cell {
  return stderr === undefined
    ? estimate(value)
    : `${formatNumber(estimate(value))} ± ${formatNumber(estimate(stderr, 2))}`;
}

/** The forecast, beside that of the textbook auction where there is one. */
function forecastFacts({ revenue, stderr, profit, profitStderr, baseline }: Summary): Facts {
  const facts: Facts = [["Expected revenue", withError(revenue, stderr)]];
  if (profit !== undefined) facts.push(["Expected profit", withError(profit, profitStderr)]);
  if (!baseline) return facts;
  const what = profit === undefined ? "Revenue" : "Profit";
  return [
    ...facts,
    [
      `${what} of ${baseline.name}`,
      withError(baseline.profit ?? baseline.revenue, baseline.profitStderr ?? baseline.stderr),
    ],
    ["Expected lead over it", withError(estimate(baseline.lead, 3), baseline.leadStderr)],
  ];
}

function overview({ method, bidders, items, names, summary, rules }: PublicAuction, more: Facts): Section {
  const isNumbered = names.bidders.every((name, bidder) => name === String(bidder + 1));
  const facts: Facts = [
    ["Method", method],
    ["Bidders", isNumbered ? bidders : `${bidders}: ${names.bidders.join(", ")}`],
    ["Items", `${items}: ${names.items.join(", ")}`],
    ...more,
    ...forecastFacts(summary),
  ];
  if (summary.baseRevenue !== undefined) facts.push(["Base auction's revenue", estimate(summary.baseRevenue)]);
  if (summary.welfare !== undefined) facts.push(["Expected welfare", estimate(summary.welfare)]);
  if (summary.baseWelfare !== undefined) facts.push(["Base auction's welfare", estimate(summary.baseWelfare)]);
  return { title: "Auction", note: PROMISES[rules(0).truthful], facts };
}

function used({ summary: { samples, queries } }: PublicAuction): Section {
  const facts: Facts = samples.map(({ training, reference }, pool) => [
    samples.length > 1 ? `Samples of distribution ${pool + 1}` : "Samples",
    `${formatNumber(training)} for training, ${formatNumber(reference)} for reference`,
  ]);
  if (queries > 0) facts.push(["Queries of the base auction", queries]);
  return { title: "Used", facts };
}

/** What preparing an auction used, chose and gave up. `more` facts go into the first section. */
export function summarySections(auction: PublicAuction, more: Facts = []): Section[] {
  const { parameters, losses, candidates = [], notes } = auction.summary;
  const comparison = {
    columns: ["Method", "Revenue", "Standard error", ...(auction.summary.profit === undefined ? [] : ["Profit"])],
    rows: candidates.map(({ method, revenue, stderr, profit }) => [
      method,
      estimate(revenue),
      stderr === undefined ? "" : estimate(stderr, 2),
      ...(profit === undefined ? [] : [estimate(profit)]),
    ]),
  };
  const sections: Section[] = [
    overview(auction, more),
    used(auction),
    { title: "Parameters", facts: Object.entries(parameters) },
    { title: "Revenue given up", facts: losses.map(({ cause, amount }) => [cause, estimate(amount, 3)]) },
    { title: "Candidates", ...(candidates.length > 0 && { table: comparison }) },
    { title: "Notes", note: notes.join("\n") },
  ];
  return sections.filter(({ note, facts, table }) => note || facts?.length || table);
}
