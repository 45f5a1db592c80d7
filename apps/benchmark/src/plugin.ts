import { pathToFileURL } from "node:url";
import type { RepairOptions } from "@exactbic/auctions";
import type { Subject } from "@exactbic/audit";
import { type Distribution, InputError } from "@exactbic/distributions";
import type { Support } from "@exactbic/independent-items";
import { type BlackBox, blackBox, type Mechanism } from "@exactbic/mechanisms";
import type { MetaInputs } from "@exactbic/meta-framework";

/** What a user's method is asked to repair. */
export interface MethodProblem {
  readonly base: Mechanism;
  /** Every bidder's distribution, of which it may draw `samples` rows in all. */
  readonly values: Distribution;
  /** The distribution that `base` was made for, where it differs. */
  readonly trainedOn?: Distribution;
  readonly samples: number;
  readonly seed: number;
}

/** The exports of a user's file. Each is a table by name. */
export interface Plugin {
  /** Auctions for values in [0, 1], to be repaired by every method. */
  readonly mechanisms: Readonly<Record<string, BlackBox>>;
  /** Options for `repair`, or a function that does the repair. */
  readonly methods: Readonly<
    Record<string, Partial<RepairOptions> | ((problem: MethodProblem) => Subject | Promise<Subject>)>
  >;
  /** Meta-inputs to spread over those of the `paper` method, for each N_S that it tries. */
  readonly metaInputs: Readonly<Record<string, (surrogatesPerItem: number) => Partial<MetaInputs<Support>>>>;
}

const META_INPUTS: readonly string[] = [
  "drawSurrogates",
  "estMechanism",
  "preprocess",
  "computePrices",
  "drawReplicas",
  "match",
  "payment",
] satisfies (keyof MetaInputs<unknown>)[];

function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function requireMetaInputs(entry: unknown): void {
  const inputs: unknown = typeof entry === "function" && entry(1);
  if (!isTable(inputs)) throw new InputError("It must be a function from the surrogates for each item to meta-inputs.");
  const stray = Object.keys(inputs).find((key) => !META_INPUTS.includes(key) || typeof inputs[key] !== "function");
  if (stray) throw new InputError(`"${stray}" is not a meta-input. Give functions named ${META_INPUTS.join(", ")}.`);
}

function requireEntry(kind: string, entry: unknown): void {
  if (kind === "metaInputs") requireMetaInputs(entry);
  else if (kind === "mechanisms") blackBox(entry as BlackBox);
  else if (typeof entry !== "function" && !isTable(entry)) throw new InputError("It must be options or a function.");
}

export async function loadPlugin(path: string): Promise<Plugin> {
  const explained = (where: string, error: unknown): InputError =>
    new InputError(`${where}: ${error instanceof Error ? error.message : error}`);
  const {
    mechanisms = {},
    methods = {},
    metaInputs = {},
  }: Partial<Plugin> = await import(pathToFileURL(path).href).catch((error: unknown) =>
    Promise.reject(explained(`Cannot load ${path}`, error)),
  );
  const plugin = { mechanisms, methods, metaInputs };
  for (const [kind, table] of Object.entries(plugin)) {
    if (!isTable(table)) throw new InputError(`${path} must export ${kind} as an object, with an entry for each name.`);
    for (const [name, entry] of Object.entries(table)) {
      try {
        requireEntry(kind, entry);
      } catch (error) {
        throw explained(`${kind}["${name}"] in ${path}`, error);
      }
    }
  }
  if (Object.values(plugin).every((table) => Object.keys(table).length === 0)) {
    throw new InputError(`${path} adds nothing. Export mechanisms, methods or metaInputs from it.`);
  }
  return plugin;
}
