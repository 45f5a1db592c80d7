import type { Shape } from "@exactbic/mechanisms";
import { estimateOf } from "../estimate";
import { withTable } from "../report/chart-table";
import { exactly, type Figure, type Reading, type Series } from "../report/figure";
import { formatNumber } from "../report/format";
import type { Result } from "../result";
import type { Bidders, Learning } from "../tasks/learning";
import { PUBLISHED } from "./published";
import { type Context, pooled, readingOf, type Suite, sizeOf, whyMissing } from "./suite";

const NAMES: Readonly<Record<Learning, string>> = {
  bic: "learn",
  dsic: "learn, DSIC only",
  textbook: "second price with reserves",
};
const LEARNINGS = Object.keys(NAMES) as Learning[];
/** Up to this many samples, revenue differs so much between draws of them that it is averaged over many. */
const FEW_SAMPLES = 1000;

const upTo = (count: number): number[] => Array.from({ length: count }, (_, at) => at + 1);

/** One result for each draw of the samples. The draws share the profile's number of auctions. */
function draws({ profile, seeds, measure }: Context, among: Bidders, learning: Learning): Promise<Result[]> {
  const { draws: many, auctions: total, auctionsOfPeople } = profile.learning;
  const count = "people" in among || among.samples <= FEW_SAMPLES ? many : seeds.length;
  const auctions = "people" in among ? auctionsOfPeople : Math.ceil(total / count);
  return Promise.all(upTo(count).map((seed) => measure({ task: "learning", among, learning, auctions, seed })));
}

function commonestChoice(results: readonly Result[]): string {
  const choices = results.flatMap((result) => ("choice" in result && result.choice ? [result.choice] : []));
  const times = (choice: string): number => choices.filter((other) => other === choice).length;
  return choices.toSorted((a, b) => times(b) - times(a))[0] ?? "nothing";
}

async function againstSamples(context: Context, shape: Shape, plotted: boolean): Promise<Figure> {
  const xs = context.profile.learning.samples;
  const runs = await Promise.all(
    LEARNINGS.map((learning) => Promise.all(xs.map((samples) => draws(context, { ...shape, samples }, learning)))),
  );
  const published = PUBLISHED[sizeOf(shape)] ?? [];
  const series: Series[] = LEARNINGS.map((learning, at) => ({ name: NAMES[learning], readings: runs[at].map(pooled) }));
  const references = published.map(({ name, revenue }) => ({
    name,
    readings: xs.map(() => exactly(revenue)),
    isReference: true,
  }));
  const axes = { x: { label: "Samples", log: true }, y: { label: "Revenue of one auction" }, xs };
  const { table } = withTable({ ...axes, series });
  return {
    name: `learn-${shape.bidders}x${shape.items}`,
    title: `Revenue of a learned auction, ${sizeOf(shape)}`,
    seeds: upTo(context.profile.learning.draws),
    table: { ...table, rows: [...table.rows, ["learn mostly chose", ...runs[0].map(commonestChoice)]] },
    ...(plotted && { chart: withTable({ ...axes, series: [...series, ...references] }).chart }),
    notes: [
      ...published.map(({ name, revenue, source }) => `${name}, ${revenue}: ${source}.`),
      ...whyMissing("learn", runs.flat(2)),
    ],
  };
}

async function unitDemand(context: Context): Promise<Figure> {
  const rows = context.profile.learning.unitDemand.map(async ({ values, ...size }) => {
    const among = { ...size, values, valuation: "unit-demand" };
    const runs = await Promise.all(LEARNINGS.map((learning) => draws(context, among, learning)));
    return [sizeOf(size), values ?? "uniform:0,1", formatNumber(size.samples), ...runs.map(pooled)];
  });
  const columns = ["Size", "Values", "Samples", NAMES.bic, NAMES.dsic, "VCG with reserves"];
  return {
    name: "learn-unit-demand",
    title: "Revenue from unit-demand bidders",
    seeds: context.seeds,
    table: { columns, rows: await Promise.all(rows) },
  };
}

/** Revenue against samples for `learn`, beside the textbook auction from the same samples. The last shape is plotted. */
export const learningSuite: Suite = (context) => {
  const { shapes } = context.profile.learning;
  return Promise.all([
    ...shapes.map((shape, at) => againstSamples(context, shape, at === shapes.length - 1)),
    unitDemand(context),
  ]);
};

/** The mean over splits of one revenue divided by the other. */
function meanRatio(learned: readonly Result[], textbook: readonly Result[]): Reading {
  return readingOf([...learned, ...textbook], (runs) =>
    estimateOf(learned.map((_, split) => runs[split].mean / runs[learned.length + split].mean)),
  );
}

/** `learn` on the people of a user's file, as a multiple of second price with reserves. */
export const peopleSuite: Suite = async (context) => {
  const { people, profile } = context;
  const figure = {
    name: "people",
    title: "Revenue from real people, as a multiple of second price with reserves",
    seeds: upTo(profile.learning.draws),
  };
  if (!people)
    return [{ ...figure, notes: ["Skipped: give a file with a row of values for each person by --people."] }];
  const runs = await Promise.all(
    [2, 3, 4].map(async (bidders) => {
      const [learned, textbook] = await Promise.all(
        (["bic", "textbook"] as const).map((learning) => draws(context, { bidders, people }, learning)),
      );
      return { bidders, learned, textbook };
    }),
  );
  const rows = runs.map(({ bidders, learned, textbook }) => [
    String(bidders),
    meanRatio(learned, textbook),
    commonestChoice(learned),
  ]);
  const notes = whyMissing(
    "learn",
    runs.flatMap(({ learned }) => learned),
  );
  return [{ ...figure, table: { columns: ["Bidders", "learn", "Mostly chose"], rows }, notes }];
};
