import type { Design } from "./design";
import { placeSurrogates } from "./place-surrogates";
import { Placement } from "./placement";
import type { Quantiles } from "./training-types";
import { type Trial, tryDrafts } from "./trial";
import type { Workshop } from "./workshop";

/** The trial that carries each bidder's design over to the base auction, with surrogates among its `quantiles`. */
export async function tryTuned(
  workshop: Workshop,
  designs: readonly Design[],
  quantiles: readonly (readonly Quantiles[])[],
): Promise<Trial> {
  const placements = designs.map((design, bidder) => new Placement(design, quantiles[bidder]));
  await placeSurrogates(
    workshop,
    placements,
    designs.map(({ shares }) => shares),
    [0, 1],
  );
  return tryDrafts(
    workshop,
    designs.map((design, bidder) => ({ ...design, ...placements[bidder].submissions() })),
  );
}
