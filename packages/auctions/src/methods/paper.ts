import { findDependence, InputError, option, rowCount } from "@exactbic/distributions";
import { productFamily, type Support } from "@exactbic/independent-items";
import { type Family, iidFamily, type PracticalProblem, preparePractical } from "@exactbic/meta-framework";
import type { Method, Prepared, RepairJob } from "../method";
import type { Settings } from "../settings";
import { measureRevenue, paymentNotes, poorShareWarnings } from "./reduction-findings";
import { type ReplicaKind, reductionFormat, type SavedReduction } from "./reduction-format";

/** How one of the paper's methods differs from its main path. */
export type Variant = Pick<PracticalProblem, "estMechanism" | "exPost" | "queriesPerProfile">;

const COMMON: readonly (keyof Settings)[] = ["queryBudget", "temperature", "replicas", "discount", "dropRate", "race"];

export const productSettings: readonly (keyof Settings)[] = [
  ...COMMON,
  "surrogatesPerItem",
  "bucketWidth",
  "bucketThreshold",
  "fullProduct",
];

const HIGH_FLAG_RATE = 0.01;

function flagWarnings(flagRate: number): string[] {
  if (flagRate <= HIGH_FLAG_RATE) return [];
  return [
    `A flag is false in about ${Math.round(100 * flagRate)}% of auctions, and that tends to repeat on stored rows. ` +
      `Raise ${option("dropRate")}, or lower ${option("bucketThreshold")}.`,
  ];
}

async function prepareFamily<State extends Support | null>(
  method: string,
  family: Family<State>,
  replicaKind: ReplicaKind,
  job: RepairJob,
  variant: Variant,
): Promise<Prepared<SavedReduction>> {
  const { base, training, trainedOn, referenceCounts, settings, control, random } = job;
  const baseline = await measureRevenue(job);
  const { amount: baseRevenue, queryBudget } = baseline;
  const overrides = { ...settings, queryBudget, size: settings.surrogatesPerItem ?? settings.surrogates };
  const problem = { base, training, trainedOn, referenceCounts, ...control, ...variant };
  const { size, terms, forecast } = await preparePractical(family, problem, overrides, random);
  const { parameters, estimate, bidders } = terms;
  if (!estimate.flag)
    throw new InputError(estimate.message ?? "The base auction could not be estimated on the surrogates.");
  const { revenue, smoothingLoss, dropLoss, flagLoss, flagRate } = forecast;
  const races = parameters.edgeSamples !== undefined;
  const support = bidders[0].state;
  return {
    method,
    format: reductionFormat,
    terms: { ...terms, replicaKind },
    findings: {
      revenue,
      baseRevenue,
      losses: [
        { cause: "surrogates and discount", amount: baseRevenue - revenue - smoothingLoss - dropLoss - flagLoss },
        { cause: "smoothing", amount: smoothingLoss },
        { cause: "drop", amount: dropLoss },
        { cause: "flags", amount: flagLoss },
      ],
      parameters: {
        ...(support && { surrogatesPerItem: size }),
        surrogates: rowCount(bidders[0].surrogates),
        replicas: parameters.replicas,
        temperature: parameters.temperature,
        discount: Number(parameters.discount),
        dropRate: parameters.dropRate,
        ...(support && { bucketWidth: support.bucketWidth, bucketThreshold: settings.bucketThreshold ?? 0 }),
        flagRate,
        edgeWeights: races ? "raced" : "enumerated",
        ...estimate.facts,
      },
      notes: paymentNotes(parameters.exPost),
      warnings: [...flagWarnings(flagRate), ...poorShareWarnings(job, baseline, { revenue, races })],
    },
  };
}

/** Algorithms 4 to 10 at a practical size, with the variant's ESTMECHANISM and payments. */
export async function prepareProduct(
  method: string,
  job: RepairJob,
  variant: Variant = {},
): Promise<Prepared<SavedReduction>> {
  const { training, settings, base } = job;
  const greatest = Math.max(
    ...training.pools.flatMap(({ columns }) => columns.map((column) => column.reduce((a, b) => Math.max(a, b)))),
  );
  const { fullProduct, bucketThreshold, bucketWidth = Number((greatest / 20 || 1).toPrecision(2)) } = settings;
  const family = productFamily(base.items, { fullProduct, bucketThreshold, bucketWidth });
  const prepared = await prepareFamily(method, family, fullProduct ? "full-product" : "sampled-product", job, variant);
  const dependence = base.bidders > 1 ? training.pools.map(findDependence).find(Boolean) : undefined;
  if (!dependence) {
    if (job.independentItems || base.bidders === 1) return prepared;
    const assumption =
      `${method} is exact only if a bidder's values for different items are independent, which samples cannot prove. ` +
      "The methods calibrated, vcg and iid do not need that.";
    return { ...prepared, findings: { ...prepared.findings, notes: [assumption, ...prepared.findings.notes] } };
  }
  const [first, second] = dependence.items;
  const warning =
    `The values of items ${first + 1} and ${second + 1} depend on each other (rank correlation ${dependence.correlation.toFixed(2)}), ` +
    `and ${method} is exact only for independent items. The methods calibrated, vcg and iid do not need independence.`;
  return { ...prepared, findings: { ...prepared.findings, warnings: [warning, ...prepared.findings.warnings] } };
}

/** Independent surrogates and replicas, which allow correlated items. */
export function prepareIid(job: RepairJob, variant: Variant = {}): Promise<Prepared<SavedReduction>> {
  return prepareFamily("iid", iidFamily, "whole-rows", job, variant);
}

export const paper: Method<RepairJob> = {
  settings: productSettings,
  prepare: (job) => prepareProduct("paper", job),
};

export const iid: Method<RepairJob> = {
  settings: [...COMMON, "surrogates"],
  prepare: (job) => prepareIid(job),
};
