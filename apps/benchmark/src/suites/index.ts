import { claimSuite } from "./claim";
import { itemsSuite } from "./items";
import { learningSuite, peopleSuite } from "./learning";
import { lossSuite } from "./loss";
import { peersSuite } from "./peers";
import { racesSuite } from "./races";
import { revenueSuite } from "./revenue";
import { speedSuite } from "./speed";
import type { Suite } from "./suite";

export const suites: Readonly<Record<string, Suite>> = {
  learn: learningSuite,
  people: peopleSuite,
  revenue: revenueSuite,
  items: itemsSuite,
  claim: claimSuite,
  loss: lossSuite,
  races: racesSuite,
  speed: speedSuite,
  peers: peersSuite,
};
