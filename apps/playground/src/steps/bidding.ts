import type { BidderResult } from "@exactbic/auctions";
import { moneyFormat } from "@exactbic/report/internal";
import { byId, fillSelect, numberField, table } from "../dom";
import { showIn } from "../messages";
import { ask } from "../worker/client";
import type { Result } from "../worker/jobs";
import { showLying } from "./lying";

function typedBids(): number[][] {
  const rows = byId("bids").querySelectorAll("tbody tr");
  return Array.from(rows, (row) =>
    Array.from(row.querySelectorAll("input"), ({ valueAsNumber }) => valueAsNumber || 0),
  );
}

function outcome(results: readonly BidderResult[]): Node[] {
  const payments = results.map(({ payment }) => payment);
  const money = moneyFormat(payments);
  const rows = results.map(({ bidder, won, payment }) => [
    `Bidder ${bidder}`,
    won.join(", ") || "Nothing",
    money(payment),
  ]);
  const shown = table(
    `The seller takes ${money(payments.reduce((sum, payment) => sum + payment))}`,
    ["Who", "Wins", "Pays"],
    rows,
  );
  shown.classList.add("outcome");
  return [shown];
}

/** Step 4: the bids, and one run on them. */
export function showBidding({ names: { items }, bids, anyTurnout }: Result<"prepare">): void {
  function showBids(amounts: readonly (readonly number[])[]): void {
    const rows = amounts.map((bid, at) => [
      `Bidder ${at + 1}`,
      ...bid.map((amount, item) => numberField(`Bidder ${at + 1}'s bid on ${items[item]}`, amount)),
    ]);
    byId("bids").replaceChildren(table("The bids", ["Who", ...items], rows));
    byId<HTMLButtonElement>("fewer").disabled = amounts.length === 1;
    byId("outcome").replaceChildren();
  }

  showBids(bids);
  const showCurves = (): void => showLying(items, typedBids()[0], byId<HTMLSelectElement>("lie-item").selectedIndex);
  fillSelect(byId("lie-item"), items, 0);
  byId("lie-item").onchange = showCurves;
  showCurves();
  for (const id of ["more", "fewer"]) byId(id).hidden = !anyTurnout;
  byId("more").onclick = () => showBids([...typedBids(), items.map(() => 0)]);
  byId("fewer").onclick = () => showBids(typedBids().slice(0, -1));
  byId("bidding").oninput = () => byId("outcome").replaceChildren();
  byId("bidding").onchange = ({ target }) => {
    if ((target as Element).closest("tr")?.sectionRowIndex === 0) showCurves();
  };
  byId("bidding").onsubmit = (event) => {
    event.preventDefault();
    showIn(byId("outcome"), ask("run", typedBids()), outcome);
  };
}
