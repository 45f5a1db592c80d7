import { checkpoint, drawProfiles, entriesOf } from "@exactbic/mechanisms";
import { ascend, reportsPerStep } from "./ascent";
import type { Costs } from "./costs";
import { type Estimate, estimateFrom, zeroIfRounding } from "./estimate";
import { evaluationOf, gainOf, ruleAgainst, utilityOf } from "./interim";
import { clamp } from "./plan";
import { scan } from "./scan";
import type { Task } from "./subject";
import { heldAt, typeSpace } from "./type-space";

/**
 * Mean ex-post regret, as the papers on learned auctions define it: the most that a bidder who saw her rivals' bids
 * could gain by a bid within the range of her values, averaged over profiles of values and over the bidders. DSIC
 * makes it 0; BIC does not bound it.
 */
export interface ExPostRegret extends Estimate {
  /** The profiles of values that it is a mean over. */
  readonly profiles: number;
}

const PROFILES = { least: 4, most: 2000 };
const SCANNED = 96;
const STEPS = 8;
/** Draws of the auction's own coins for one profile, where there is no lottery. */
const COPIES = 16;

function repeated(profile: Float64Array, copies: number): Float64Array {
  return Float64Array.from({ length: copies * profile.length }, (_, index) => profile[index % profile.length]);
}

/**
 * Bidders take turns. For each profile of values, one of them searches for her best report against just those
 * rivals, and it is measured again on new coins. So this too is a lower bound. It uses the stored reference rows.
 */
export async function measureExPostRegret(task: Task, costs: Costs, budget: number): Promise<ExPostRegret | null> {
  const { mechanism, values } = task;
  const random = task.random.stream("ex-post regret");
  const evaluation = evaluationOf(mechanism);
  const copies = evaluation === "lottery" ? 1 : clamp(budget / 64 / costs.profile, 1, COPIES);
  const reports = SCANNED + STEPS * reportsPerStep(mechanism.items);
  const cost =
    evaluation === "closed-form"
      ? 2 * (costs.call + copies * costs.profile) + reports * costs.report
      : (2 * STEPS + 2) * costs.call + reports * copies * costs.auction;
  if (cost > budget) return null;
  const profiles = clamp(budget / cost, PROFILES.least, PROFILES.most);
  const spaces = values.slice(0, profiles).map((distribution) => typeSpace(distribution, random));
  const gains: number[] = [];
  while (gains.length < profiles) {
    const bidder = gains.length % mechanism.bidders;
    const profile = drawProfiles(values, 1, random);
    const [own, rivals] = [entriesOf(mechanism, profile, 0, bidder), repeated(profile, copies)];
    const rule = await ruleAgainst(mechanism, bidder, rivals, random);
    const problem = { rule, space: heldAt(spaces[bidder], own), confined: true };
    const [start] = await scan(problem, SCANNED, random);
    const { report } = await ascend(problem, start, STEPS, 0.2);
    const utility = await utilityOf(await ruleAgainst(mechanism, bidder, rivals, random), [own, report]);
    gains.push(gainOf(utility, own, report));
    await checkpoint(task.control, "Measuring ex-post regret", gains.length, profiles);
  }
  const { mean, stderr } = zeroIfRounding(estimateFrom(gains), Math.max(...spaces[0].spreads));
  return { mean: Math.max(0, mean), stderr, profiles };
}
