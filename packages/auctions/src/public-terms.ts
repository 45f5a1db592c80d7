import { namedValuation } from "@exactbic/mechanisms";
import { type Auction, type AuctionRecord, recordOf, type TermsReader, termsReader } from "./auction";
import type { GivenValues } from "./given-values";
import { formats } from "./registry";
import { fingerprintsOf, toSources } from "./values";

/** Reads the text from `publicTerms`, for an auction whose valuation is a named one. */
export function readPublicTerms(text: string): TermsReader {
  const record: Pick<AuctionRecord["public"], "names" | "valuation" | "kind" | "terms"> = JSON.parse(text);
  const format = formats.find(({ kind }) => kind === record.kind);
  if (!format) throw new RangeError(`There is no format ${record.kind}.`);
  const valuation = { ...namedValuation(record.valuation.name), lipschitz: record.valuation.lipschitz };
  return termsReader(format, format.terms.parse(record.terms), record.names, valuation);
}

/** Whether any of these values are the observed ones that `auction` was prepared from. */
export function wasPreparedFrom(auction: Auction, values: GivenValues): boolean {
  const { usedValues } = recordOf(auction).secret;
  const { pools } = toSources(values, auction.bidders, auction.items, auction.names.items);
  return fingerprintsOf(pools).some((fingerprint) => usedValues.includes(fingerprint));
}
