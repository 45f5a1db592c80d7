import { InputError } from "@exactbic/distributions";
import { type Mechanism, type MyersonTerms, myersonAuction } from "@exactbic/mechanisms";
import { countUpTo, type StepOdds, withoutReferenceRows } from "@exactbic/mechanisms/internal";
import { z } from "zod";
import type { Format, Quote } from "../method";
import { PAYS_ONLY_FOR_WINS, type Rules } from "../rules";
import { floats, myersonTermsSchema } from "../schemas";
import type { Names, Section } from "../section";
import { forBidders } from "./pool-names";

export interface SimpleTerms {
  readonly auction: MyersonTerms;
  /** `[pool][lot]`, against the training rows. They are only shown: running the auction never reads them. */
  readonly odds: readonly (readonly StepOdds[])[];
}

const ESTIMATED = "Chances and expected payments are estimates against rivals like the training rows.";

function lotNames({ bundled }: MyersonTerms, names: Names): readonly string[] {
  return bundled ? ["all items"] : names.items;
}

function describe({ auction, odds }: SimpleTerms, names: Names): Section[] {
  const { virtualValues, bundled } = auction;
  const lots = lotNames(auction, names);
  const rule =
    `${bundled ? "All the items go together to the sum of bids" : "Each item goes to the bid"} with the highest ` +
    "score, ties at random. The winner pays the least bid that would have won, averaged over ties. A bid below the " +
    "reserve never wins.";
  return virtualValues.pools.flatMap((own, pool): Section[] => {
    const whose = forBidders(virtualValues, pool, names);
    const reserves = own.map(({ cuts }, lot) => [lots[lot], cuts[0] ?? "not sold"]);
    const steps = own.flatMap(({ cuts, scores }, lot) => {
      const { chances, payments } = odds[pool][lot];
      return Array.from(cuts, (cut, step) => [lots[lot], cut, scores[step], chances[step], payments[step]]);
    });
    return [
      { title: `Reserves${whose}`, note: rule, table: { columns: ["item", "reserve"], rows: reserves } },
      {
        title: `Scores${whose}`,
        note: ESTIMATED,
        table: { columns: ["item", "bid from", "score", "chance", "expected payment"], rows: steps },
      },
    ];
  });
}

function rules({ auction }: SimpleTerms, bidder: number, names: Names): Rules {
  const { pools, poolOf } = auction.virtualValues;
  const lots = lotNames(auction, names);
  const rows = pools[poolOf[bidder]].map(({ cuts }, lot) => [lots[lot], cuts[0] ?? "not sold"]);
  return {
    truthful: "dsic",
    steps: [
      auction.bundled
        ? "All the items are sold together, and the sum of your bids is your bid for them."
        : "Each item is sold on its own.",
      "A bid below the reserve never wins.",
      pools.length === 1
        ? "The highest bids win. Bids that are close may count as a tie, which is settled by lot."
        : "Each bid gets a score from its bidder's own table, and the highest scores win. A tie is settled by lot.",
      "If you win, you pay the least bid with which you would still have won, averaged over ties.",
      PAYS_ONLY_FOR_WINS,
    ],
    amounts: [{ title: "Reserves", table: { columns: ["Item", "Reserve"], rows } }],
  };
}

function quote({ auction, odds }: SimpleTerms, bidder: number, bid: Float64Array, names: Names): Quote {
  const pool = auction.virtualValues.poolOf[bidder];
  const offers = auction.bundled ? [bid.reduce((sum, value) => sum + value)] : Array.from(bid);
  const lots = auction.virtualValues.pools[pool].map(({ cuts }, lot) => {
    const step = countUpTo(cuts, offers[lot]) - 1;
    const { chances, payments } = odds[pool][lot];
    return step < 0 ? { chance: 0, price: 0 } : { cut: cuts[step], chance: chances[step], price: payments[step] };
  });
  const rows = lotNames(auction, names).map((name, lot) => {
    const { cut, chance, price } = lots[lot];
    return [name, offers[lot], cut ?? "none", chance, price];
  });
  const columns = ["item", "bid", "cut reached", "chance", "expected payment"];
  return {
    chances: Array.from(bid, (_, item) => lots[auction.bundled ? 0 : item].chance),
    price: lots.reduce((sum, { price }) => sum + price, 0),
    mostPaid: lots.reduce((sum, { cut = 0 }) => sum + cut, 0),
    details: [{ title: "Myerson's auction", note: ESTIMATED, table: { columns, rows } }],
  };
}

export const simpleFormat: Format<SimpleTerms, null> = {
  kind: "myerson",
  terms: z.object({
    auction: myersonTermsSchema,
    odds: z.array(z.array(z.object({ chances: floats, payments: floats }))),
  }),
  secret: z.null(),
  needsBase: () => false,
  build({ auction, odds }) {
    const fits = auction.virtualValues.pools.every((own, pool) =>
      own.every(({ cuts }, lot) => {
        const steps: StepOdds | undefined = odds[pool]?.[lot];
        return steps?.chances.length === cuts.length && steps.payments.length === cuts.length;
      }),
    );
    if (!fits) throw new InputError("Myerson's auction needs a chance and a payment for each cut. Learn it again.");
    const { pools, poolOf } = auction.virtualValues;
    const forTurnout = (bidders: number): Mechanism =>
      myersonAuction({ ...auction, virtualValues: { pools, poolOf: new Array<number>(bidders).fill(0) } });
    return { ...withoutReferenceRows(myersonAuction(auction), poolOf), ...(pools.length === 1 && { forTurnout }) };
  },
  describe,
  rules,
  quote,
};
