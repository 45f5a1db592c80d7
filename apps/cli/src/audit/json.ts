import type { Names } from "@exactbic/auctions";
import type { Audit, GainFromLying } from "@exactbic/audit";
import type { Findings } from "@exactbic/report";

function gainFromOne(gain: GainFromLying): GainFromLying {
  const { lie, searchedBidders } = gain;
  return {
    ...gain,
    lie: lie && { ...lie, bidder: lie.bidder + 1 },
    searchedBidders: searchedBidders.map((bidder) => bidder + 1),
  };
}

/** The library counts bidders from 0, and the command line from 1. */
function countedFromOne(audit: Audit): Audit {
  const { gainFromLying, interimRationality, storedRows } = audit;
  return {
    ...audit,
    gainFromLying: gainFromOne(gainFromLying),
    interimRationality: { ...interimRationality, bidder: interimRationality.bidder + 1 },
    storedRows: storedRows && { ...storedRows, gainFromLying: gainFromOne(storedRows.gainFromLying) },
  };
}

/** What `--json` prints. */
export function findingsAsJson({ names, audit, base }: Findings): Audit & { names: Names; base: Audit | null } {
  return { ...countedFromOne(audit), names, base: base ? countedFromOne(base) : null };
}
