import {
  beta,
  discrete,
  InputError,
  type Marginal,
  type ProductDistribution,
  product,
  uniform,
} from "@exactbic/distributions";

const EXAMPLES = "Write uniform:0,1 or beta:2,5 or discrete:1,2 or discrete:1@0.3,2@0.7, joined by + for one per item.";

/** Whether `text` is meant as a distribution, as opposed to the name of a file. */
export function isDistributionSpec(text: string): boolean {
  return /^\s*(uniform|beta|discrete):/i.test(text);
}

function parseMarginal(spec: string): Marginal {
  const refuse = (): never => {
    throw new InputError(`Cannot read the distribution "${spec}". ${EXAMPLES}`);
  };
  const number = (text: string): number =>
    /^\s*-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(text) ? Number(text) : refuse();
  if (!isDistributionSpec(spec)) refuse();
  const colon = spec.indexOf(":");
  const kind = spec.slice(0, colon).trim().toLowerCase();
  const fields = spec.slice(colon + 1).split(",");
  if (kind !== "discrete") {
    if (fields.length !== 2) refuse();
    return (kind === "beta" ? beta : uniform)(number(fields[0]), number(fields[1]));
  }
  const atoms = fields.map((field) => field.split("@").map(number));
  if (atoms.some((atom) => atom.length !== atoms[0].length || atom.length > 2)) refuse();
  const chances = atoms[0].length === 2 ? atoms.map(([, chance]) => chance) : undefined;
  return discrete(
    atoms.map(([value]) => value),
    chances,
  );
}

/**
 * Reads `uniform:0,1`, `beta:2,5`, `discrete:1,2` or `discrete:1@0.3,2@0.7`. Several joined by `+` give one for
 * each item; a single one serves all `items` (default 1).
 */
export function parseDistribution(spec: string, items?: number): ProductDistribution {
  // A plus that follows a digit and an e belongs to an exponent.
  const marginals = spec.split(/(?<![\d.]e)\+/i).map(parseMarginal);
  if (marginals.length === 1) return product(new Array<Marginal>(items ?? 1).fill(marginals[0]));
  if (items !== undefined && items !== marginals.length) {
    throw new InputError(
      `"${spec}" describes ${marginals.length} items, but there are ${items}. Give one, or one for each item.`,
    );
  }
  return product(marginals);
}
