import { InputError, seededRandom, type Training } from "@exactbic/distributions";
import { allSamples } from "@exactbic/distributions/internal";
import {
  firstPrice,
  type LotteryMechanism,
  type MyersonTerms,
  mapPools,
  myersonAuction,
  myersonTerms,
  type Pools,
  type Shape,
  secondPrice,
} from "@exactbic/mechanisms";
import type { GivenValues } from "./given-values";
import { splitSource } from "./samples";
import { fingerprintsOf, type Source, toSources } from "./values";

/**
 * `first-price` and `second-price` take a reserve, or one for each item, as in `second-price:0.5,2`. The other two are
 * fitted to values.
 */
export const builtInNames: readonly string[] = ["first-price", "second-price", "myerson", "bundle"];

/** A built-in auction as plain data. */
export interface BuiltIn {
  readonly name: string;
  readonly fitted?: MyersonTerms;
}

export function isBuiltInName(name: string): boolean {
  return builtInNames.includes(name.split(":")[0]);
}

export function fitBuiltIn(name: string, training: () => Pools<Training>): BuiltIn {
  if (name !== "myerson" && name !== "bundle") return { name };
  return { name, fitted: myersonTerms(training(), { bundled: name === "bundle" }) };
}

export function openBuiltIn({ name, fitted }: BuiltIn, { bidders, items }: Shape): LotteryMechanism {
  if (fitted) return myersonAuction(fitted);
  const [, kind, reserve = "0"] = /^(first|second)-price(?::(.+))?$/.exec(name) ?? [];
  if (!kind) {
    throw new InputError(
      `There is no built-in auction "${name}". Use ${builtInNames.join(", ")}, or second-price:R1,R2,… with reserves.`,
    );
  }
  const reserves = reserve.split(",").map((text) => (text.trim() === "" ? Number.NaN : Number(text)));
  if (reserves.some(Number.isNaN)) {
    throw new InputError(
      `Cannot read the reserves in "${name}". Write ${kind}-price:0.5, or ${kind}-price:0.5,2 for two items.`,
    );
  }
  return (kind === "first" ? firstPrice : secondPrice)({ bidders, items, reserve: reserves });
}

/** The name and the samples of each auction that `builtInMechanism` has fitted. */
const origins = new WeakMap<object, { readonly name: string; readonly fingerprints: readonly string[] }>();

/**
 * The built-in auction of this name. `myerson` and `bundle` are fitted to `values`. To repair one from the same
 * samples, `repair` fits it again to the training rows alone.
 */
export function builtInMechanism(name: string, values: GivenValues, bidders: number, items?: number): LotteryMechanism {
  const sources = toSources(values, bidders, items);
  const random = seededRandom("built-in");
  const builtIn = fitBuiltIn(name, () =>
    mapPools(sources, (source) => {
      const split = splitSource(source, undefined, random);
      return source.kind === "distribution" ? split.training : allSamples(split);
    }),
  );
  const mechanism = openBuiltIn(builtIn, { bidders, items: sources.pools[0].items });
  if (builtIn.fitted) origins.set(mechanism, { name, fingerprints: fingerprintsOf(sources.pools) });
  return mechanism;
}

/** The name of `auction`, if `builtInMechanism` fitted it to one of `sources` and so to its reference rows. */
export function nameIfFittedTo(auction: object | string, sources: readonly Source[]): string | undefined {
  const origin = typeof auction === "string" ? undefined : origins.get(auction);
  return fingerprintsOf(sources).some((print) => origin?.fingerprints.includes(print)) ? origin?.name : undefined;
}
