import { type CalibratedRepair, prepareCalibrated } from "@exactbic/calibrated-menus";
import { option } from "@exactbic/distributions";
import type { Method, Prepared, RepairJob } from "../method";
import type { Findings } from "../summary";
import { calibratedFormat } from "./calibrated-format";
import { overfitShare } from "./overfit";

/** An expected ρ below this is worth a warning. */
const LOW_SCALE = 0.85;
/** A forecast that is too high by this share is worth a note. */
const NOTABLE_OVERFIT = 0.01;

/** One number, or the range of the bidders' numbers. */
function rangeOf(values: readonly number[], digits = 4): number | string {
  const [least, most] = [Math.min(...values), Math.max(...values)].map((value) => Number(value.toPrecision(digits)));
  return least === most ? least : `${least} to ${most}`;
}

function notesOn({ surrogates, wholeRows }: CalibratedRepair): string[] {
  const placed =
    surrogates === "tuned"
      ? "The menus and their surrogate bids were tuned for revenue, so they differ from the base auction's own prices."
      : "The surrogate bids are types that the base auction was made for: tuning them for revenue earned less.";
  const dependent = "The items' values depend on each other, so the menus were fitted to whole rows.";
  return wholeRows.includes(true) ? [placed, dependent] : [placed];
}

function cautionOn(overfit: number): string[] {
  if (overfit < NOTABLE_OVERFIT) return [];
  return [
    `The expected revenue comes from the rows that the menus were tuned on, and may be about ${Math.round(100 * overfit)}% ` +
      "too high. An audit measures it on fresh values.",
  ];
}

function warningsOn({ revenue, bidders }: CalibratedRepair): string[] {
  if (revenue <= 0) return ["The auction earns nothing: the base auction gives these bidders nothing that they value."];
  const scale = Math.min(...bidders.map((bidder) => bidder.scale));
  if (scale >= LOW_SCALE) return [];
  return [
    `Sampling noise is expected to scale chances and prices by ${scale.toFixed(2)}. The auction is still exact; ` +
      `more samples, a larger ${option("queryBudget")} or fewer ${option("options")} would lose less.`,
  ];
}

function findingsOf(repair: CalibratedRepair, overfit: number): Findings {
  const { terms, revenue, baseRevenue, losses, bidders } = repair;
  return {
    revenue,
    baseRevenue,
    losses: [
      { cause: "truthful prices", amount: losses.prices },
      { cause: "margins below the estimated chances", amount: losses.margins },
      { cause: "calibration", amount: losses.calibration },
    ],
    parameters: {
      options: rangeOf(terms.menus.map(({ prices }) => prices.length)),
      temperature: rangeOf(terms.menus.map(({ temperature }) => temperature)),
      margin: rangeOf(bidders.flatMap(({ margins }) => margins)),
      bagSize: rangeOf(terms.bagSizes, 15),
      expectedScale: rangeOf(bidders.map(({ scale }) => scale)),
    },
    notes: [...notesOn(repair), ...cautionOn(overfit)],
    warnings: warningsOn(repair),
  };
}

async function prepare(job: RepairJob): Promise<Prepared> {
  const { base, training, trainedOn, referenceCounts, settings, random, control } = job;
  const repair = await prepareCalibrated(base, training, referenceCounts, random, {
    ...settings,
    ...control,
    trainedOn,
  });
  const findings = findingsOf(repair, overfitShare(job));
  return { method: "calibrated", format: calibratedFormat, terms: repair.terms, findings };
}

/** Menus of promised chances, made exact by calibration against the reference rows. For additive and k-demand bidders. */
export const calibrated: Method<RepairJob> = { settings: ["options", "queryBudget", "temperature", "margin"], prepare };
