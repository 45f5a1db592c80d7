import { byId } from "./dom";
import { showBidding } from "./steps/bidding";
import { startDownloads } from "./steps/downloads";
import { showEarnings } from "./steps/earnings";
import { startMarket } from "./steps/market";
import { startValues } from "./steps/values";

const takeTable = startMarket((auction) => {
  byId("results").hidden = !auction;
  if (!auction) return;
  showEarnings(auction);
  showBidding(auction);
  byId("earnings-title").focus({ preventScroll: true });
  byId("earnings-title").scrollIntoView();
});
startValues(takeTable);
startDownloads();

// A file that misses its target must not replace the page.
for (const kind of ["dragover", "drop"]) addEventListener(kind, (event) => event.preventDefault());
