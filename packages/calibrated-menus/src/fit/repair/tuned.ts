import type { Submissions } from "../../exact/options/menu";
import type { Design } from "./design";
import { placeSurrogates, virtualWelfare } from "./place-surrogates";
import { Placement } from "./placement";
import { SCOUTING } from "./sizes";
import type { Quantiles } from "./training-types";
import { type Trial, tryDrafts } from "./trial";
import type { Workshop } from "./workshop";

/** Where surrogates may lie. */
export interface Ground {
  /** For each bidder and item, the values that the base auction was made for. */
  readonly quantiles: readonly (readonly Quantiles[])[];
  /** Whether bids above those values are ruled out. */
  readonly confined: boolean;
}

/**
 * A trained network tells close bids apart only gradually, and ranks them more sharply when they are spread over this
 * many times its own range.
 */
const WIDER_REACH = 2;

/** A bolder placement must raise virtual welfare by this factor. */
const CLEAR_LEAD = 1.002;

async function place(
  workshop: Workshop,
  designs: readonly Design[],
  { quantiles, confined }: Ground,
): Promise<Submissions[]> {
  const shares = designs.map((design) => design.shares);
  const startAt = (reach: number): Placement[] =>
    designs.map((design, bidder) => new Placement(design, quantiles[bidder], reach));
  const welfareOf = virtualWelfare(workshop, shares);
  const scout = async (reach: number): Promise<{ placements: Placement[]; welfare: number }> => {
    const placements = startAt(reach);
    await placeSurrogates(workshop, placements, shares, [0, SCOUTING]);
    return { placements, welfare: await welfareOf(placements) };
  };
  const inside = await scout(1);
  // An auction that fails on bids above its range is simply not given any.
  const beyond = confined ? undefined : await scout(WIDER_REACH).catch(() => workshop.control.signal?.throwIfAborted());
  const { placements } = beyond && beyond.welfare > CLEAR_LEAD * inside.welfare ? beyond : inside;
  await placeSurrogates(workshop, placements, shares, [SCOUTING, 1]);
  // Where the base auction is the ideal one, moving the surrogates only breaks the ties that the design counts on.
  const unmoved = startAt(1);
  const helped = (await welfareOf(placements)) > CLEAR_LEAD * (await welfareOf(unmoved));
  return (helped ? placements : unmoved).map((placement) => placement.submissions());
}

/** The trial that carries each bidder's design over to the base auction. */
export async function tryTuned(workshop: Workshop, designs: readonly Design[], ground: Ground): Promise<Trial> {
  const submissions = await place(workshop, designs, ground);
  return tryDrafts(
    workshop,
    designs.map((design, bidder) => ({ ...design, ...submissions[bidder] })),
  );
}
