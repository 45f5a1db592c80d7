import { InputError } from "@exactbic/distributions";
import { requireValues } from "@exactbic/distributions/internal";
import { hasLottery, type Mechanism, type ReferenceAuction, type Shape, type Valuation } from "@exactbic/mechanisms";
import type { BuiltIn } from "./built-in";
import { onFreshValues } from "./fresh-rows";
import { type GivenValues, packValues } from "./given-values";
import { toJson } from "./json";
import type { Format, Quote } from "./method";
import type { Rules } from "./rules";
import { type AuctionBids, type BidderResult, type RunOptions, runAuction } from "./run";
import type { Names, Section } from "./section";
import type { Summary } from "./summary";
import { withTurnout } from "./turnout";

/** What anyone may know of an auction. */
export interface PublicAuction extends Shape {
  readonly method: string;
  readonly names: Names;
  readonly summary: Summary;
  /** The name of the bidders' valuation; `custom` for a user's own. */
  readonly valuationName: string;
  /** Identical units of each item, of which a bidder gets at most one. Absent if there is one of each. */
  readonly units?: readonly number[];
  /** The terms alone as JSON, without the secret and the seller's forecast. The bidders' page is made from it. */
  publicTerms(): string;
  /** The terms, in enough detail for a bidder to check them. */
  describe(): Section[];
  /** The rules in plain words, as `bidder`, counted from 0, should read them. */
  rules(bidder: number): Rules;
  /** What `bidder`, counted from 0, is offered for this bid. */
  explain(bidder: number, bid: ArrayLike<number>): Quote;
}

/** An exactly truthful auction, ready to run. */
export interface Auction extends PublicAuction {
  /**
   * Runs one auction on its stored reference rows, and says who won what and pays how much. A DSIC auction among
   * alike bidders takes any number of them.
   *
   * @example
   * await auction.run([[20, 150], [35, 0]]); // [{ bidder: "1", won: ["item2"], payment: 120 }, …]
   * await auction.run({ Ann: { mug: 20, lamp: 150 }, Bob: { mug: 35, lamp: 0 } });
   */
  run(bids: AuctionBids, options?: RunOptions): Promise<BidderResult[]>;
  /** Runs it on its stored reference rows, for batches of auctions in flat arrays. */
  readonly mechanism: Mechanism;
  /** Its terms, before any reference rows. */
  readonly design: ReferenceAuction;
  /** The auction that was repaired, if running this one calls it or `repair` has just returned it. */
  readonly base?: Mechanism;
  /**
   * Runs it on new reference rows for every auction. Observed values supply each row once, and are refused if they
   * prepared this auction or are too few for `auctions` auctions.
   */
  onFreshValues(values: GivenValues, auctions?: number): Mechanism;
  /** Runs it with however many bidders come. Only a DSIC auction among alike bidders can; others refuse, and say why. */
  forTurnout(bidders: number): Mechanism;
}

/** A file that an auction needs: where to look, relative to the auction's own file, and how to recognise it. */
export interface PinnedFile {
  readonly path: string;
  readonly sha256: string;
}

/** The file of a base auction, and for an ONNX model what else is needed to load it the same way again. */
export interface PinnedBase extends PinnedFile {
  /** The files of its external weights. Each path is relative to the model, as the model names it. */
  readonly weights?: readonly PinnedFile[];
  /** The names of the outputs that were read. */
  readonly outputs?: { readonly allocation: string; readonly payments?: string };
}

export interface BaseRecord {
  readonly name: string;
  readonly lottery: boolean;
  readonly independentItems: boolean;
  readonly paymentRange?: readonly [number, number];
  /** Set if its chances are drawn as matchings, with at most this many items for a bidder. */
  readonly mostItems?: number;
  readonly builtIn?: BuiltIn;
  readonly file?: PinnedBase;
}

/** An auction as plain data, in the layout of its file. */
export interface AuctionRecord {
  readonly public: Shape & {
    readonly method: string;
    readonly names: Names;
    readonly valuation: { readonly name: string; readonly lipschitz: number; readonly file?: PinnedFile };
    readonly base?: BaseRecord;
    readonly summary: Summary;
    readonly kind: string;
    readonly terms: unknown;
  };
  readonly secret: {
    readonly sealed: unknown;
    /** Fingerprints of the observed values that prepared it. */
    readonly usedValues: readonly string[];
  };
}

export function describeBase(base: Mechanism): BaseRecord {
  return {
    name: base.name,
    lottery: hasLottery(base),
    independentItems: hasLottery(base) && base.independentItems,
    ...(base.mostItems && { mostItems: base.mostItems }),
    ...(base.paymentRange && { paymentRange: base.paymentRange }),
  };
}

export function buildDesign(format: Format, terms: unknown, valuation: Valuation, base?: Mechanism): ReferenceAuction {
  return format.build(terms, {
    valuation,
    base() {
      if (!base) throw new InputError("This auction runs on a base auction. Pass the one that it was repaired from.");
      return base;
    },
  });
}

function requireBidder(bidder: number, bidders: number): void {
  if (Number.isInteger(bidder) && bidder >= 0 && bidder < bidders) return;
  throw new InputError(`There is no bidder ${bidder + 1}. Name one of the ${bidders} bidders.`);
}

/** What needs nothing but an auction's terms and names. */
export type TermsReader = Pick<PublicAuction, "names" | "describe" | "rules" | "explain">;

export function termsReader(format: Format, terms: unknown, names: Names, valuation: Valuation): TermsReader {
  const [bidders, items] = [names.bidders.length, names.items.length];
  return {
    names,
    describe: () => format.describe(terms, names),
    rules(bidder) {
      requireBidder(bidder, bidders);
      return format.rules(terms, bidder, names, valuation);
    },
    explain(bidder, bid) {
      requireBidder(bidder, bidders);
      if (bid.length !== items)
        throw new InputError(`A bid needs one value for each of the ${items} items, and this has ${bid.length}.`);
      const values = Float64Array.from(bid);
      requireValues("The bid", { items, values });
      return format.quote(terms, bidder, values, names, valuation);
    },
  };
}

export function publicAuction({ public: record }: AuctionRecord, format: Format, valuation: Valuation): PublicAuction {
  const { method, bidders, items, names, summary, kind, terms } = record;
  const { name, lipschitz } = valuation;
  return {
    method,
    bidders,
    items,
    summary,
    valuationName: name,
    ...termsReader(format, terms, names, valuation),
    publicTerms: () => toJson({ names, valuation: { name, lipschitz }, kind, terms }),
  };
}

// Kept off the object, so that logging an auction prints nothing secret.
const records = new WeakMap<Auction, AuctionRecord>();

export function recordOf(auction: Auction): AuctionRecord {
  const record = records.get(auction);
  if (!record) throw new InputError("Only an auction from repair, learn or readAuction can be saved.");
  return record;
}

export function assembleAuction(
  record: AuctionRecord,
  format: Format,
  design: ReferenceAuction,
  base?: Mechanism,
): Auction {
  const auction: Auction = {
    ...publicAuction(record, format, design.valuation),
    ...(design.units && { units: design.units }),
    design,
    run: (bids, options) => runAuction(auction, bids, options),
    mechanism: design.open(record.secret.sealed),
    ...(base && { base }),
    onFreshValues: (values, auctions = 1) =>
      onFreshValues(design, packValues(values, record.public.names.items), record.secret.usedValues, auctions),
    forTurnout: (bidders) => (bidders === design.bidders ? auction.mechanism : withTurnout(design, bidders)),
  };
  records.set(auction, record);
  return auction;
}
