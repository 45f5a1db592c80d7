import {
  type Auction,
  distributionsOf,
  type GivenValues,
  type Names,
  type Section,
  type Summary,
} from "@exactbic/auctions";
import { itemNamesIn, packValues, wasPreparedFrom } from "@exactbic/auctions/internal";
import { type Audit, audit, type MapOptions, type MeasureOptions, mapOutcomes, type OutcomeMap } from "@exactbic/audit";
import { seededRandom } from "@exactbic/distributions";
import type { Mechanism, Progress } from "@exactbic/mechanisms";

interface Maps {
  readonly audited: OutcomeMap;
  readonly base?: OutcomeMap;
}

/**
 * All that an audit's text and page are made from, as plain data. Keep it from the bidders: it may hold a lie that
 * was fitted to the stored reference rows, which the text and the page leave out.
 */
export interface AuditFindings {
  readonly title: string;
  readonly names: Names;
  /** Whether the auction was fitted to the observed values that it was audited on, which flatters its revenue. */
  readonly learnedFromValues: boolean;
  readonly audit: Audit;
  /** The audit of the auction that was repaired. */
  readonly base?: Audit;
  readonly maps?: Maps;
  /** The public part of an auction that was learned or repaired. */
  readonly terms?: {
    readonly menu: readonly Section[];
    readonly summary: Pick<Summary, "losses" | "warnings" | "welfare">;
  };
}

/** Whether the auction was made to keep its base auction's welfare, and not to earn revenue. */
export function aimsAtWelfare({ terms }: AuditFindings): boolean {
  return terms?.summary.welfare !== undefined;
}

export interface ExamineOptions extends MeasureOptions {
  /** Default: the auction's method, or the mechanism's name. */
  readonly title?: string;
  /** For a mechanism, which has no names of its own. */
  readonly itemNames?: readonly string[];
  /** For a mechanism: whether it was fitted to these very values. An auction knows that itself. */
  readonly fittedToValues?: boolean;
  /** Which bidder and items the page maps, or `false` to spare that work. Default: the first bidder and two items. */
  readonly maps?: Pick<MapOptions, "bidder" | "items"> | false;
}

/** The base auction is audited for comparison only, with this share of the effort, unless that would be too little. */
const BASE_SHARE = 0.25;
const LEAST_BASE_EFFORT = 0.1;

function titleOf(subject: Auction | Mechanism): string {
  if (!("design" in subject)) return subject.name;
  return subject.base ? `Repair of ${subject.base.name} (${subject.method})` : `Learned auction (${subject.method})`;
}

/** An auction's own names, or for a mechanism, `itemNames` and numbers. */
export function namesOf(subject: Auction | Mechanism, itemNames?: readonly string[]): Names {
  if ("design" in subject) return subject.names;
  const { bidders, items } = subject;
  return {
    items: itemNames ?? Array.from({ length: items }, (_, item) => `item${item + 1}`),
    bidders: Array.from({ length: bidders }, (_, bidder) => String(bidder + 1)),
  };
}

/** Audits an auction, and the base auction that it repaired if that is at hand. */
export async function examine(
  subject: Auction | Mechanism,
  values: GivenValues,
  {
    title = titleOf(subject),
    itemNames,
    fittedToValues,
    maps = {},
    random = seededRandom(0),
    ...rest
  }: ExamineOptions = {},
): Promise<AuditFindings> {
  const auction = "design" in subject ? subject : undefined;
  const names = namesOf(subject, itemNames ?? itemNamesIn(values));
  const distributions = distributionsOf(packValues(values, names.items), subject.bidders, subject.items);
  const { effort = 1 } = rest;
  const ofBase = {
    ...rest,
    effort: Math.max(Math.min(effort, LEAST_BASE_EFFORT), BASE_SHARE * effort),
    random: random.stream("base"),
    onProgress: (progress: Progress) => rest.onProgress?.({ ...progress, stage: `Base auction: ${progress.stage}` }),
  };
  const ofMaps = { ...rest, ...maps, random: random.stream("maps") };
  return {
    title,
    names,
    learnedFromValues: auction
      ? wasPreparedFrom(auction, values)
      : Boolean(fittedToValues) && distributions.some(({ sampleSizes }) => sampleSizes),
    // The maps come first, so that a wrong choice of items is refused before the long work.
    maps: maps
      ? {
          audited: await mapOutcomes(subject, distributions, ofMaps),
          base: auction?.base && (await mapOutcomes(auction.base, distributions, ofMaps)),
        }
      : undefined,
    audit: await audit(subject, distributions, { ...rest, random }),
    base: auction?.base && (await audit(auction.base, distributions, ofBase)),
    terms: auction && { menu: auction.describe(), summary: auction.summary },
  };
}
