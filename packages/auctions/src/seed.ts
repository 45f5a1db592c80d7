import { InputError, option, type Random, secureRandom, seededRandom } from "@exactbic/distributions";

/** Any text or number. `null` is no seed, as a missing one is. */
export type Seed = string | number | null;

/** An unset variable gives empty text or NaN, and every object prints alike: anyone could guess such a seed. */
function isUsable(seed: unknown): boolean {
  return typeof seed === "string" ? seed.trim() !== "" : Number.isFinite(seed) || typeof seed === "bigint";
}

/** The randomness of one run: secure, unless it has a seed. */
export function randomFor(seed: Seed | undefined): Random {
  if (seed === undefined || seed === null) return secureRandom();
  if (isUsable(seed)) return seededRandom(seed);
  throw new InputError(
    `${option("seed")} must be a finite number or text that is not empty. Leave it out for secure randomness.`,
  );
}
