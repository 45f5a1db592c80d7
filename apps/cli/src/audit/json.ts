import type { Audit, Gain, GainFromLying } from "@exactbic/audit";
import type { AuditFindings } from "@exactbic/report";

function lieFromOne<Found extends Gain>(gain: Found): Found {
  return { ...gain, lie: gain.lie && { ...gain.lie, bidder: gain.lie.bidder + 1 } };
}

function gainFromOne(gain: GainFromLying): GainFromLying {
  const { withinRange, outsideRange, searchedBidders } = gain;
  return {
    ...lieFromOne(gain),
    withinRange: lieFromOne(withinRange),
    outsideRange: lieFromOne(outsideRange),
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
export function findingsAsJson({
  names,
  learnedFromValues,
  audit,
  base,
}: AuditFindings): Audit & Pick<AuditFindings, "names" | "learnedFromValues"> & { base: Audit | null } {
  return { ...countedFromOne(audit), names, learnedFromValues, base: base ? countedFromOne(base) : null };
}
