import { rowAt, seededRandom } from "@exactbic/distributions";
import { blackBox, emptyOutcomes, entriesOf, exactIncentives, withFreshRows } from "@exactbic/mechanisms";
import { unbiasedOutcomes } from "@exactbic/mechanisms/internal";
import { expectExact, expectInexact } from "@exactbic/testing";
import { expect, test } from "vitest";
import { commonScale, keepItems } from "../calibration";
import { payment } from "../payment";
import { calibratedAuction } from "./calibrated-auction";
import { submittedBids } from "./choices";
import { drawChoice, offerTo } from "./menu";
import { menuOf, oneItem } from "./tiny-markets.fixture";

/** The first bidder's side of the auction, written plainly over her whole menu, with one `flaw` or none. */
function twin({ base, terms, fresh }, flaw) {
  const auction = calibratedAuction(terms, base);
  const [menu] = terms.menus;
  const { items } = base;
  const open = ({ wins: [stored] }) => ({
    async sample(bids, random) {
      const offers = terms.menus.map((own, bidder) => offerTo(own, entriesOf(base, bids, 0, bidder)));
      const choices = offers.map((offer, bidder) => drawChoice(terms.menus[bidder], offer, random));
      const [chosen, outcome] = [choices[0], emptyOutcomes(base, 1)];
      if (chosen === menu.prices.length) return outcome;
      const profileOf = (option) => submittedBids(terms.menus, Uint32Array.from(choices.with(0, option)));
      const kept = (await base.sample(profileOf(chosen), random)).allocation.slice(0, items);
      const real = [];
      for (const option of menu.prices.keys()) {
        const isTheRun = option === chosen && !base.lottery && flaw !== "drawn again";
        real.push(
          ...(isTheRun ? kept : (await unbiasedOutcomes(base, profileOf(option), random)).allocation.slice(0, items)),
        );
      }
      const size = terms.bagSizes[0];
      const available = stored.map((wins, entry) =>
        flaw === "real left out" ? wins / size : (wins + real[entry]) / (size + 1),
      );
      const [promised, offered] = [menu.promises, available].map((values) => rowAt({ items, values }, chosen));
      const scale = flaw === "chosen only" ? commonScale(promised, offered) : commonScale(menu.promises, available);
      keepItems(kept, scale, promised, offered, random);
      const offer = flaw === "drawn option" ? { chances: promised, price: menu.prices[chosen] } : offers[0];
      outcome.allocation.set(kept);
      outcome.payments[0] = payment(offer, entriesOf(base, bids, 0, 0), kept, scale);
      return outcome;
    },
  });
  return withFreshRows({ ...auction, open }, fresh);
}

function walk(mechanism, { types, reports }) {
  return exactIncentives(mechanism, types, { reports, bidders: [0] });
}

/** Only the first bidder's bag matters here. */
function marketOf(kind, bagSize) {
  const market = oneItem(2, kind);
  return { ...market, terms: { ...market.terms, bagSizes: [bagSize, 0] } };
}

test.each(["lottery", "sampled"])("a run that skips options equals one over the whole menu: %s", async (kind) => {
  const market = marketOf(kind, 3);
  const plain = await walk(twin(market), market);
  const real = await walk(withFreshRows(calibratedAuction(market.terms, market.base), market.fresh), market);
  expectExact(plain, { exPost: true });
  for (const column of ["chances", "payments"]) {
    for (const [row, value] of plain.tables[0][column].entries())
      expect(real.tables[0][column][row]).toBeCloseTo(value, 12);
  }
});

test.each([
  ["the real profile left out of the bag", "real left out", "sampled"],
  ["ρ over the chosen option only", "chosen only", "lottery"],
  ["payment from the drawn option in place of the mixture", "drawn option", "lottery"],
  ["a sampled base auction drawn again for the real run", "drawn again", "sampled"],
])("%s is caught", async (_, flaw, kind) => {
  const market = marketOf(kind, 1);
  expectInexact(await walk(twin(market, flaw), market));
});

test("gives each auction of a long batch its own outcome", async () => {
  // Every promise is kept for sure, so each bidder who enters wins her own item and pays its price.
  const asked = [];
  const lottery = (bids) => {
    asked.push(bids.length / 4);
    return { allocation: bids, payments: new Float64Array(bids.length / 2) };
  };
  const menus = [menuOf(0.01, [[1, 0], 1, [1, 0]]), menuOf(0.01, [[0, 1], 2, [0, 1]])];
  const terms = { items: 2, menus, poolOf: [0, 0], bagSizes: [0, 0] };
  const auction = calibratedAuction(terms, blackBox({ bidders: 2, items: 2, lottery }));
  expect(auction.guarantees).toEqual({ truthful: "bic", rational: "ex-post" });
  const enters = (seat) => seat % 7 > 2;
  const bids = Float64Array.from({ length: 4 * 2100 }, (_, at) => (enters(at >> 1) ? 4 : 0));
  const { allocation, payments } = await auction
    .open({ wins: menus.map(() => new Float64Array(2)) })
    .sample(bids, seededRandom(1));
  expect(allocation.every((won, at) => won === Number(enters(at >> 1) && (at % 4) % 3 === 0))).toBe(true);
  expect(payments.every((paid, seat) => paid === (enters(seat) ? 1 + (seat % 2) : 0))).toBe(true);
  // Each batch is run, and asked for its lottery. Nothing is asked for a bidder who stays out.
  expect(asked).toEqual([2048, 2048, 52, 52]);
});
