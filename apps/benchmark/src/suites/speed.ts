import { ratio } from "../estimate";
import { both } from "../report/figure";
import { formatNumber } from "../report/format";
import { SOLVERS } from "../tasks/solver-problems";
import type { Work } from "../tasks/timing";
import { baseFor, type Suite, whyMissing } from "./suite";
import { meanOf, timings } from "./timings";

/** Time and peak memory at the usual size and at ten times it. */
export const speedSuite: Suite = async (context) => {
  const { seeds } = context;
  const { speed } = context.profile;
  const base = baseFor(context, { bidders: 2, items: 5 });
  const works: [name: string, unit: string, work: Work & { work: keyof typeof speed }][] = [
    [`duals, ${SOLVERS.columns} columns`, "rows", { work: "duals" }],
    [`matching, ${SOLVERS.columns} columns`, "rows", { work: "matching" }],
    ["learn 3×10, whole process", "samples", { work: "learn", bidders: 3, items: 10 }],
    [`repair ${base.name}, 2×5`, "samples", { work: "repair", base }],
    ["run a learned 2×2, whole process", "auctions", { work: "run", bidders: 2, items: 2 }],
    ["read a CSV file of 5 items, whole process", "rows", { work: "read", bidders: 2, items: 5 }],
  ];
  const timed = await Promise.all(
    works.map(async ([name, unit, work]) => {
      const runs = await Promise.all([1, 10].map((factor) => timings(context, work, factor * speed[work.work])));
      return { name, size: `${formatNumber(speed[work.work])} ${unit}`, work: work.work, runs };
    }),
  );
  const rows = timed.map(({ name, size, runs }) => {
    const [usual, tenfold] = runs.map((results) => meanOf(results, "seconds"));
    const memory = runs.map((results) => meanOf(results, "peakMebibytes"));
    return [name, size, usual, tenfold, both(tenfold, usual, ratio), ...memory];
  });
  const queryRows = timed
    .filter(({ work }) => work === "repair")
    .flatMap(({ runs }) => runs)
    .map((results, at) => {
      const [all, inside] = [meanOf(results, "seconds"), meanOf(results, "querySeconds")];
      return [speed.repair * 10 ** at, all, inside, both(all, inside, ratio)];
    });
  const few: [name: string, work: Work, size: number][] = [
    ["learn 3×10 from 1,000 samples", { work: "learn", bidders: 3, items: 10 }, 1000],
    ["learn 4×60 from 40 samples", { work: "learn", bidders: 4, items: 60 }, 40],
    ...["entry-fee", "entry-fee-bic"].map((method): [string, Work, number] => [
      `run ${formatNumber(speed.run / 10)} auctions of ${method}, 3×10`,
      { work: "run", bidders: 3, items: 10, method },
      speed.run / 10,
    ]),
  ];
  const fewRows = few.map(async ([name, work, size]) => {
    const results = await timings(context, work, size);
    return [name, meanOf(results, "seconds"), meanOf(results, "peakMebibytes")];
  });
  return [
    {
      name: "speed-entry-fee",
      title: "Time and peak memory of entry-fee auctions, whole process",
      seeds,
      table: { columns: ["Work", "Seconds", "Peak MiB"], rows: await Promise.all(fewRows) },
    },
    {
      name: "speed",
      title: "Time and peak memory",
      seeds,
      table: { columns: ["Work", "Size", "Seconds", "At 10×", "Ratio", "Peak MiB", "At 10×"], rows },
      notes: timed.flatMap(({ name, runs }) => whyMissing(name, runs.flat())),
    },
    {
      name: "speed-queries",
      title: `Time to repair ${base.name}, 2×5, beside the time inside its queries`,
      seeds,
      table: { columns: ["Samples", "Seconds", "Inside queries", "Ratio"], rows: queryRows },
    },
  ];
};
