import { InputError, option, type Random, rowCount, type Split } from "@exactbic/distributions";
import {
  type Control,
  type Mechanism,
  mapPools,
  namedValuation,
  type Pools,
  type Valuation,
} from "@exactbic/mechanisms";
import { type Auction, assembleAuction, type BaseRecord, buildDesign } from "./auction";
import { type GivenValues, itemNamesIn } from "./given-values";
import type { Job, Method, Prepared } from "./method";
import { splitSource } from "./samples";
import type { Names } from "./section";
import { randomFor, type Seed } from "./seed";
import type { Settings } from "./settings";
import { fingerprintsOf, type Source, toSources } from "./values";

/** What `repair` and `learn` both take. */
export interface JobOptions extends Settings, Control {
  readonly values: GivenValues;
  readonly items?: number;
  /** Rows to use of each distribution. Default: all that were observed, or 100,000 draws. */
  readonly samples?: number;
  /** Makes the result reproducible. It decides which rows are reference rows, so keep it from the bidders. */
  readonly seed?: Seed;
  /** Default: the fields of records in `values`, or `item1`, `item2`, … and `1`, `2`, …. */
  readonly names?: Partial<Names>;
}

/** A job whose samples are split. Only `job` is shown to a method. */
export interface StartedJob {
  readonly job: Job;
  readonly names: Names;
  readonly sources: Pools<Source>;
  readonly splits: Pools<Split>;
  readonly random: Random;
}

/** The method of this name. Refuses a setting that it would ignore. */
export function pickMethod<J extends Job>(
  methods: Readonly<Record<string, Method<J>>>,
  name: string,
  settings: Settings,
): Method<J> {
  if (!Object.hasOwn(methods, name))
    throw new InputError(`There is no method "${name}" here. Use ${Object.keys(methods).join(", ")}.`);
  for (const [setting, value] of Object.entries(settings)) {
    const reads = (method: Method<J>): boolean => method.settings.some((known) => known === setting);
    if (value === undefined || reads(methods[name])) continue;
    const readers = Object.keys(methods).filter((other) => reads(methods[other]));
    const fix =
      readers.length > 0 ? `Leave it out, or use ${option("method", readers.join(" or "))}.` : "Leave it out.";
    throw new InputError(`The method ${name} has no setting ${option(setting)}. ${fix}`);
  }
  return methods[name];
}

function namesOf(what: keyof Names, count: number, prefix: string, given?: readonly string[]): readonly string[] {
  if (!given) return Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);
  if (given.length !== count || new Set(given).size !== count) {
    throw new InputError(`The ${count} ${what} need ${count} different names, and have ${new Set(given).size}.`);
  }
  return given;
}

/** The options that are left once those of `JobOptions` are taken out. */
export function settingsOf({
  values,
  items,
  samples,
  seed,
  names,
  signal,
  onProgress,
  ...settings
}: JobOptions): Settings {
  return settings;
}

/** Checks the values and splits them. `secret` is all the randomness of the run. */
export function startJob(
  command: string,
  bidders: number,
  options: JobOptions,
  secret = randomFor(options.seed),
): StartedJob {
  const { values, items, samples, signal, onProgress } = options;
  signal?.throwIfAborted();
  const random = secret.stream(command);
  const itemNames = options.names?.items ?? itemNamesIn(values);
  const sources = toSources(values, bidders, items, itemNames);
  const names = {
    items: namesOf("items", sources.pools[0].items, "item", itemNames),
    bidders: namesOf("bidders", bidders, "", options.names?.bidders),
  };
  // The split of observed values depends on neither the command nor the bidder, so any two runs of one seed share it.
  const splits = mapPools(sources, (source, pool) =>
    splitSource(source, samples, source.kind === "distribution" ? random.stream(`samples ${pool}`) : secret),
  );
  const job = {
    training: mapPools(splits, ({ training }) => training),
    referenceCounts: splits.pools.map(({ reference }) => rowCount(reference)),
    settings: settingsOf(options),
    random: random.stream("prepare"),
    control: { signal, onProgress },
  };
  return { job, names, sources, splits, random };
}

/** A valuation is saved by its name only if that name brings it back. */
function savedName(valuation: Valuation): string {
  try {
    return String(namedValuation(valuation.name).value) === String(valuation.value) ? valuation.name : "custom";
  } catch {
    return "custom";
  }
}

export interface Repaired {
  readonly base: Mechanism;
  readonly record: BaseRecord;
  readonly otherSources: readonly Source[];
  queries(): number;
}

/** Seals the prepared terms on the reference rows. This is the first and only look at those rows. */
export async function finishJob(
  started: StartedJob,
  prepared: Prepared,
  valuation: Valuation,
  repaired?: Repaired,
): Promise<Auction> {
  const { job, names, sources, splits, random } = started;
  const { method, format, terms, findings } = prepared;
  const design = buildDesign(format, terms, valuation, repaired?.base);
  const countQueries = (): number => repaired?.queries() ?? 0;
  const beforeSeal = countQueries();
  const sealed = await design.seal(
    splits.pools.map(({ reference }) => reference),
    random.stream("seal"),
    job.control,
  );
  // How many queries a seal makes depends on the reference rows, so its bound is published in place of its count.
  const queries = beforeSeal + (countQueries() > beforeSeal ? design.sealCost.queries : 0);
  const samples = splits.pools.map(({ training }, pool) => ({
    training: Math.max(...training.columns.map(({ length }) => length)),
    reference: design.referenceRows.pools[pool],
  }));
  const record = {
    public: {
      method,
      bidders: design.bidders,
      items: design.items,
      names,
      valuation: { name: savedName(valuation), lipschitz: valuation.lipschitz },
      base: repaired?.record,
      summary: { ...findings, samples, queries },
      kind: format.kind,
      terms,
    },
    secret: { sealed, usedValues: fingerprintsOf([...sources.pools, ...(repaired?.otherSources ?? [])]) },
  };
  return assembleAuction(record, format, design, repaired?.base);
}
