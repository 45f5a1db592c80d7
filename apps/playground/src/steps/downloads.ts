import { byId, element } from "../dom";
import { showIn } from "../messages";
import { ask } from "../worker/client";

const KEEP_ADDRESS_MS = 60_000;

function offer(id: string, job: "auctionFile" | "terms", download: string, type: string): void {
  byId(id).addEventListener("click", () =>
    showIn(byId("download-result"), ask(job, undefined), (content) => {
      const href = URL.createObjectURL(new Blob([content], { type }));
      element("a", { href, download }).click();
      setTimeout(() => URL.revokeObjectURL(href), KEEP_ADDRESS_MS);
      return [];
    }),
  );
}

/** Step 5. */
export function startDownloads(): void {
  offer("save", "auctionFile", "auction.json", "application/json");
  offer("terms", "terms", "terms.html", "text/html");
}
