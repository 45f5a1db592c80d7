import { InputError, rowSource, type SampleSource } from "@exactbic/distributions";
import { shuffledColumns, shuffledRows, zipColumns } from "@exactbic/distributions/internal";
import { type Mechanism, type ReferenceAuction, withFreshRows } from "@exactbic/mechanisms";
import type { Values } from "./given-values";
import { rowsHeld } from "./samples";
import { type Source, toSources } from "./values";

/** The source of each of the auction's pools. */
function sourceOfPools({ bidders, items, referenceRows }: ReferenceAuction, list: readonly Values[]): Source[] {
  const sources = toSources(list, bidders, items);
  if (referenceRows.pools.length > 1 && list.length === 1) {
    throw new InputError(
      "This auction's bidders have different distributions. Give fresh values once for each bidder.",
    );
  }
  return referenceRows.pools.map((_, pool) => {
    const given = new Set(sources.poolOf.filter((_, bidder) => referenceRows.poolOf[bidder] === pool));
    if (given.size > 1)
      throw new InputError("Bidders who shared their values must share fresh ones. Give them the same fresh values.");
    return sources.pools[[...given][0]];
  });
}

/**
 * `design` with new reference rows for each of `auctions` auctions. `list` has values for all the bidders or for
 * each, and `used` holds the fingerprints of the samples that prepared it.
 */
export function onFreshValues(
  design: ReferenceAuction,
  list: readonly Values[],
  used: readonly string[],
  auctions: number,
): Mechanism {
  const sources = sourceOfPools(design, list);
  for (const source of new Set(sources)) {
    if (source.kind === "distribution") continue;
    if (used.includes(source.fingerprint.values)) {
      throw new InputError("These values were used to prepare the auction, so they are not fresh. Give other samples.");
    }
    const each = design.referenceRows.pools.reduce((sum, rows, pool) => sum + (sources[pool] === source ? rows : 0), 0);
    if (each * auctions > rowsHeld(source)) {
      throw new InputError(
        `Too few fresh samples: ${auctions} auctions at ${each} rows each need ${each * auctions}, and there are ` +
          `${rowsHeld(source)}. Give more rows, or run fewer auctions.`,
      );
    }
  }
  const dealers = new Map<Source, SampleSource>();
  return withFreshRows(design, (pool, count, random) => {
    const source = sources[pool];
    if (source.kind === "distribution") return source.distribution.sample(count, random);
    let dealer = dealers.get(source);
    if (!dealer) {
      // A file may be sorted, so its rows are dealt in a random order.
      dealer = rowSource(
        source.kind === "rows"
          ? shuffledRows(source.rows, random)
          : zipColumns(shuffledColumns(source.columns, random), rowsHeld(source)),
      );
      dealers.set(source, dealer);
    }
    return dealer.take(count);
  });
}
