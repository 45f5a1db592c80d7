import {
  everyBranch,
  finiteDistribution,
  InputError,
  product,
  rowsFrom,
  seededRandom,
  uniform,
} from "@exactbic/distributions";
import { drawProfiles, exactIncentives, openOnFreshRows, withFreshRows } from "@exactbic/mechanisms";
import { oneByOne, tieRule } from "@exactbic/mechanisms/internal";
import { expectExact, expectInexact } from "@exactbic/testing";
import { describe, expect, it } from "vitest";
import { Chooser } from "./choice";
import { LevelAuction } from "./level-auction";
import { planOffer } from "./offers";
import { planAuction } from "./plan-auction";
import { Supply } from "./supply";

const floats = (...entries) => Float64Array.from(entries);
const plan = (fee, ...cuts) => ({ fee, cuts: floats(...cuts) });

const oneItem = (promises, ...plans) => ({ promises: floats(...promises), plans });
const low = finiteDistribution(rowsFrom([[0.5], [1], [3]]), [0.2, 0.5, 0.3]);
const high = finiteDistribution(rowsFrom([[1.5], [4]]), [0.6, 0.4]);
/** Three bidders who often tie. The bags of one pool hold one row, and that of the other two. */
const threeBidders = {
  items: 1,
  levels: 2,
  menus: {
    pools: [oneItem([0.2, 0.6], plan(0, 1, 2.5)), oneItem([0.3, 0.7], plan(0, 1.4, 3.9), plan(0.5, 0, 3))],
    poolOf: [0, 1, 0],
  },
  bagRows: [1, 2],
};

/** Types who are all but indifferent between two levels, so that the least error in a chance makes them lie. */
const nearCuts = [[2.5], [2.5 - 1e-9]];

const correlated = finiteDistribution(
  rowsFrom([
    [1, 1],
    [1, 2],
    [2, 2],
  ]),
  [0.3, 0.3, 0.4],
);
const twoItems = {
  items: 2,
  levels: 2,
  menus: {
    pools: [{ promises: floats(0.3, 0.7, 0.4, 0.6), plans: [plan(0, 1.5, 2, 1.2, 3), plan(0.5, 0.5, 1.5, 0.5, 1.5)] }],
    poolOf: [0, 0],
  },
  bagRows: [2],
};

const freshFrom = (pools) => (pool, count, random) => pools[pool].sample(count, random);

function walk(auction, pools, reports) {
  const types = auction.referenceRows.poolOf.map((pool) => pools[pool]);
  return exactIncentives(withFreshRows(auction, freshFrom(pools)), types, { reports });
}

/** The real auction, with another supply in place of its own. */
function twinOf(terms, supplyFor) {
  const auction = planAuction(terms);
  const choosers = terms.menus.poolOf.map((pool) => new Chooser(terms, terms.menus.pools[pool]));
  const open = (secret) => {
    const twin = new LevelAuction(terms, choosers, supplyFor(secret));
    return { ...auction.open(secret), sample: async (bids, random) => twin.sample(bids, random) };
  };
  return { ...auction, open };
}

describe("on every branch", () => {
  const symmetric = {
    ...threeBidders,
    menus: { pools: [threeBidders.menus.pools[0]], poolOf: [0, 0, 0] },
    bagRows: [1],
  };

  it("is exact with ties, three bidders and unequal bags", async () => {
    expectExact(await walk(planAuction(threeBidders), [low, high], [[0], [50], ...nearCuts]), { exPost: true });
  });

  it("is exact with two rivals from one pool", async () => {
    expectExact(await walk(planAuction(symmetric), [low], nearCuts), { exPost: true });
  });

  it("is exact with fees and correlated items, and delivers one multiple of every offer", async () => {
    const found = await walk(planAuction(twoItems), [correlated], [[0.1, 9]]);
    expectExact(found, { exPost: true });
    const offers = [floats(1, 1), floats(1, 2), floats(2, 2), floats(0.1, 9)].map((bid) => planOffer(twoItems, 0, bid));
    expect(offers.map((offer) => offer.plan)).toEqual([0, 1, 1, 1]);
    const { chances, payments } = found.tables[0];
    const scale = payments[1] / offers[1].price;
    offers.forEach((offer, row) => {
      expect(payments[row]).toBeCloseTo(scale * offer.price, 12);
      for (const item of [0, 1]) expect(chances[2 * row + item]).toBeCloseTo(scale * offer.chances[item], 12);
    });
  });

  it("is exact for a bid that values an item and abstains from it", async () => {
    const abstaining = finiteDistribution(
      rowsFrom([
        [3, 0.4],
        [0.4, 3],
        [2, 2],
      ]),
      [0.3, 0.3, 0.4],
    );
    expectExact(
      await walk(
        planAuction(twoItems),
        [abstaining],
        [
          [3, 0],
          [0, 3],
        ],
      ),
      { exPost: true },
    );
  });

  it("is exact with empty bags, and for a lone bidder", async () => {
    expectExact(await walk(planAuction({ ...twoItems, bagRows: [0] }), [correlated]), { exPost: true });
    const alone = planAuction({ ...twoItems, menus: { ...twoItems.menus, poolOf: [0] } });
    expect(alone.referenceRows.pools).toEqual([0]);
    expect([alone, planAuction(twoItems)].map(({ guarantees }) => guarantees.truthful)).toEqual(["dsic", "bic"]);
    expectExact(await walk(alone, [correlated]), { exPost: true });
  });

  it("catches a twin that counts a tie as one half", async () => {
    const halves = { nodes: floats(0.5), weights: floats(1) };
    expectInexact(
      await walk(
        twinOf(symmetric, (secret) => new Supply(symmetric, secret, halves)),
        [low],
        nearCuts,
      ),
    );
  });

  it("catches a twin whose two rivals share their reference rows", async () => {
    const shared = ({ bags: [[bag]] }) => new Supply(symmetric, { bags: [[bag, bag]] }, tieRule(2));
    expectInexact(await walk(twinOf(symmetric, shared), [low], nearCuts));
  });
});

describe("on stored rows", () => {
  const values = product([uniform(0, 3), uniform(0, 3)]);
  const terms = { ...twoItems, menus: { ...twoItems.menus, poolOf: [0, 0, 0] }, bagRows: [6] };
  const opened = () => openOnFreshRows(planAuction(terms), freshFrom([values]), seededRandom("stored"));

  it("states in closed form what real runs deliver", async () => {
    const mechanism = await opened();
    // Her rivals tie with each other and with her, and one of them stays out of the last auction.
    const rivals = [
      [2, 2, 2, 1],
      [1, 3, 0.6, 1],
      [0, 0, 3, 0],
    ];
    const profiles = (report) => rivals.map((bids) => Float64Array.from(bids.toSpliced(2, 0, ...report)));
    const rule = await mechanism.facing(1, floats(...profiles([9, 9]).flatMap((bids) => [...bids])), seededRandom(1));
    const reports = [
      [0.7, 2.4],
      [2, 0],
      [0, 0],
    ];
    const { chances, payments } = rule(rowsFrom(reports));
    for (const [row, report] of reports.entries()) {
      const mean = [0, 0, 0];
      await everyBranch(
        (random) => mechanism.sample(profiles(report)[random.integer(rivals.length)], random),
        ({ allocation, payments: [, paid] }, chance) => {
          for (const [at, amount] of [allocation[2], allocation[3], paid].entries()) mean[at] += chance * amount;
        },
      );
      expect([chances[2 * row], chances[2 * row + 1], payments[row]]).toEqual(
        mean.map((each) => expect.closeTo(each, 12)),
      );
    }
    expect(payments[0]).toBeGreaterThan(0.1);
    expect(() => rule({ items: 2, values: floats(1, -1) })).toThrow(/The reports/);
  });

  it("states that a lone bidder gets her offer, scaled until the highest promise is certain", async () => {
    const alone = planAuction({ ...terms, menus: { ...terms.menus, poolOf: [0] } }).open({ bags: [[]] });
    const { chances } = (await alone.facing(0, floats(0, 0), seededRandom(1)))(rowsFrom([[2, 2]]));
    expect([...chances]).toEqual([1, expect.closeTo(0.6 / 0.7, 12)]);
  });

  it("states the same whatever it ran before", async () => {
    const [mechanism, rivals] = [await opened(), floats(2, 2, 0, 0, 1, 3)];
    const stated = async () => (await mechanism.facing(1, rivals, seededRandom(1)))(rowsFrom([[2, 2]]));
    const before = await stated();
    await mechanism.sample(floats(0, 0, 9, 9, 0, 0), seededRandom(1));
    expect(await stated()).toEqual(before);
  });

  // Another draw would change a saved auction's outcomes for a seed.
  it("draws a winner only where bidders tie for an item", async () => {
    const [mechanism, ties] = [await opened(), []];
    const random = { integer: (count) => ties.push(count) - 1, coin: () => true };
    await mechanism.sample(floats(3, 0, 0, 0, 0, 0, 3, 0, 0, 0, 3, 0), random);
    expect(ties).toEqual([2]);
  });

  it("runs a batch as it runs its auctions one after another", async () => {
    const [mechanism, random] = [await opened(), seededRandom("batch")];
    const bids = drawProfiles([values, values, values], 20, seededRandom("bids"));
    const apart = await oneByOne(mechanism, bids, (profile) => mechanism.sample(profile, random));
    expect(await mechanism.sample(bids, seededRandom("batch"))).toEqual(apart);
  });

  it("takes the greatest and the least finite bids", async () => {
    const [huge, tiny] = [Number.MAX_VALUE, Number.MIN_VALUE];
    const bids = Float64Array.from({ length: 600 }, (_, index) => [huge, huge, tiny, 0, 0, huge][index % 6]);
    const { payments } = await (await opened()).sample(bids, seededRandom("huge"));
    expect(payments.every((paid) => paid >= 0 && paid < 10)).toBe(true);
    expect(payments.some((paid) => paid > 0)).toBe(true);
    await expect((await opened()).sample(floats(1, 1, 1, -1, 1, 1), seededRandom(1))).rejects.toThrow(InputError);
  });
});
