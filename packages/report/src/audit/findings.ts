import {
  type Auction,
  distributionsOf,
  type Names,
  type Section,
  type Summary,
  type ValuesOfBidders,
} from "@exactbic/auctions";
import { type Audit, audit, type MeasureOptions, mapOutcomes, type OutcomeMap } from "@exactbic/audit";
import { seededRandom } from "@exactbic/distributions";
import type { Mechanism, Progress } from "@exactbic/mechanisms";

export interface Maps {
  readonly audited: OutcomeMap;
  readonly base?: OutcomeMap;
}

/**
 * All that an audit's text and page are made from, as plain data. Keep it from the bidders: it may hold a lie that
 * was fitted to the stored reference rows, which the text and the page leave out.
 */
export interface Findings {
  readonly title: string;
  readonly names: Names;
  /** Whether some of the values were observed, and stand for their empirical distribution. */
  readonly observed: boolean;
  readonly audit: Audit;
  /** The audit of the auction that was repaired. */
  readonly base?: Audit;
  readonly maps?: Maps;
  /** The public part of an auction that was learned or repaired. */
  readonly terms?: { readonly menu: readonly Section[]; readonly summary: Pick<Summary, "losses" | "warnings"> };
}

export interface ExamineOptions extends MeasureOptions {
  /** Default: the auction's method, or the mechanism's name. */
  readonly title?: string;
  /** For a mechanism, which has no names of its own. */
  readonly itemNames?: readonly string[];
  /** Whether to measure the maps of allocation and payment, which only the page shows. Default true. */
  readonly maps?: boolean;
}

function titleOf(subject: Auction | Mechanism): string {
  if (!("design" in subject)) return subject.name;
  return subject.base ? `Repair of ${subject.base.name} (${subject.method})` : `Learned auction (${subject.method})`;
}

function namesOf({ bidders, items }: Mechanism, itemNames?: readonly string[]): Names {
  return {
    items: itemNames ?? Array.from({ length: items }, (_, item) => `item${item + 1}`),
    bidders: Array.from({ length: bidders }, (_, bidder) => String(bidder + 1)),
  };
}

/** Audits an auction, and the base auction that it repaired if that is at hand. */
export async function examine(
  subject: Auction | Mechanism,
  values: ValuesOfBidders,
  { title = titleOf(subject), itemNames, maps = true, random = seededRandom(0), ...rest }: ExamineOptions = {},
): Promise<Findings> {
  const auction = "design" in subject ? subject : undefined;
  const distributions = distributionsOf(values, subject.bidders, subject.items);
  const ofBase = {
    ...rest,
    random: random.stream("base"),
    onProgress: (progress: Progress) => rest.onProgress?.({ ...progress, stage: `Base auction: ${progress.stage}` }),
  };
  const ofMaps = { ...rest, random: random.stream("maps") };
  return {
    title,
    names: "design" in subject ? subject.names : namesOf(subject, itemNames),
    observed: [values].flat().some((given) => typeof given !== "string" && !("sample" in given)),
    audit: await audit(subject, distributions, { ...rest, random }),
    base: auction?.base && (await audit(auction.base, distributions, ofBase)),
    maps: maps
      ? {
          audited: await mapOutcomes(subject, distributions, ofMaps),
          base: auction?.base && (await mapOutcomes(auction.base, distributions, ofMaps)),
        }
      : undefined,
    terms: auction && { menu: auction.describe(), summary: auction.summary },
  };
}
