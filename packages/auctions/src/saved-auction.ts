import { InputError } from "@exactbic/distributions";
import { type BlackBox, type Mechanism, namedValuation, type Valuation } from "@exactbic/mechanisms";
import { withMostItems } from "@exactbic/mechanisms/internal";
import {
  type Auction,
  type AuctionRecord,
  assembleAuction,
  type BaseRecord,
  buildDesign,
  describeBase,
  type PinnedBase,
  type PinnedFile,
  type PublicAuction,
  publicAuction,
  recordOf,
} from "./auction";
import { damaged, readRecord, writeRecord } from "./auction-file";
import { type OwnAuction, ownMechanism } from "./base-auction";
import { openBuiltIn } from "./built-in";
import type { Format } from "./method";

/** An auction file that has been read and checked. Reading runs none of the user's code. */
export interface SavedAuction extends PublicAuction {
  /** The name of the auction that was repaired, if any. */
  readonly baseName?: string;
  /** Whether `open` must be given the base auction. A built-in one is never needed. */
  readonly needsBase: boolean;
  /** Whether `open` must be given the user's own valuation. `explain` then works only on the opened auction. */
  readonly needsValuation: boolean;
  readonly baseFile?: PinnedBase;
  readonly valuationFile?: PinnedFile;
  open(parts?: { readonly base?: OwnAuction; readonly valuation?: Valuation }): Auction;
}

/** The text of an auction file. It holds the secret part, so keep it from the bidders. */
export function saveAuction(
  auction: Auction,
  { baseFile, valuationFile }: { readonly baseFile?: PinnedBase; readonly valuationFile?: PinnedFile } = {},
): string {
  const record = recordOf(auction);
  const { base, valuation } = record.public;
  return writeRecord({
    ...record,
    public: {
      ...record.public,
      valuation: { ...valuation, ...(valuationFile && { file: valuationFile }) },
      base: base && { ...base, ...(baseFile && { file: baseFile }) },
    },
  });
}

function missing(part: string): never {
  throw new InputError(`This needs the ${part} that the auction was made with. Name it again.`);
}

function savedValuation({ name, lipschitz }: AuctionRecord["public"]["valuation"]): Valuation | undefined {
  return name === "custom" ? undefined : { ...namedValuation(name), lipschitz };
}

/** Has the declared form of the base auction and none of its code, so that the terms can be checked without it. */
function standIn(
  { bidders, items }: AuctionRecord["public"],
  { name, lottery, independentItems, paymentRange }: BaseRecord,
): BlackBox {
  const absent = (): never => missing("base auction");
  return { name, bidders, items, independentItems, paymentRange, sample: absent, ...(lottery && { lottery: absent }) };
}

function requireSameForm(base: Mechanism, { bidders, items }: AuctionRecord["public"], saved: BaseRecord): void {
  const form = ({ lottery, independentItems, paymentRange }: BaseRecord): string =>
    `${lottery} ${independentItems} ${paymentRange}`;
  if (base.bidders !== bidders || base.items !== items || form(describeBase(base)) !== form(saved)) {
    throw new InputError(`This is not the base auction that was repaired. Give "${saved.name}", unchanged.`);
  }
}

function open(record: AuctionRecord, format: Format, valuation: Valuation, given?: OwnAuction): Auction {
  const saved = record.public.base;
  // A fitted built-in auction is always the saved one, since the same name fitted to other rows is another auction.
  const box = saved?.builtIn && (saved.builtIn.fitted || !given) ? openBuiltIn(saved.builtIn, record.public) : given;
  const checked = box && { ...ownMechanism(box, record.public), valuation };
  // The file decides how chances are drawn, since its terms were made for that way.
  const base = checked && saved?.mostItems ? withMostItems(checked, saved.mostItems) : checked;
  if (base && saved) requireSameForm(base, record.public, saved);
  const design = buildDesign(format, record.public.terms, valuation, base);
  if (design.bidders !== record.public.bidders || design.items !== record.public.items) {
    throw new InputError("The terms are for another number of bidders or items.");
  }
  return assembleAuction(record, format, design, base);
}

/** Reads the text of an auction file. Refuses a newer version, a damaged file, and terms that break an invariant. */
export function readAuction(text: string): SavedAuction {
  const { record, format } = readRecord(text);
  const { base, valuation } = record.public;
  const needsValuation = valuation.name === "custom";
  const needsBase = format.needsBase(record.public.terms) && !base?.builtIn;
  const known = savedValuation(valuation) ?? { ...valuation, additive: false, value: () => missing("valuation") };
  let units: PublicAuction["units"];
  try {
    ({ units } = open(record, format, known, needsBase && base ? standIn(record.public, base) : undefined));
  } catch (error) {
    throw error instanceof InputError || error instanceof RangeError ? damaged(error.message) : error;
  }
  return {
    ...publicAuction(record, format, known),
    ...(units && { units }),
    baseName: base?.name,
    needsBase,
    needsValuation,
    baseFile: base?.file,
    valuationFile: valuation.file,
    open: (parts = {}) =>
      open(record, format, needsValuation ? (parts.valuation ?? missing("valuation")) : known, parts.base),
  };
}
