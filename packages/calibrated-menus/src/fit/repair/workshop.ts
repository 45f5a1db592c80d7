import type { Random } from "@exactbic/distributions";
import type { Control, Mechanism } from "@exactbic/mechanisms";
import type { Plan } from "./sizes";
import type { Types } from "./training-types";

/** What training tells of one bidder. Values are in the repair's own unit. */
export interface Bidder {
  /** Types that stand in for her distribution. */
  readonly types: Types;
  /** The number of samples that they are worth. */
  readonly samples: number;
  readonly spread: number;
  /** δ on her menu. */
  readonly temperature: number;
}

/** What every stage of a repair works with. */
export interface Workshop {
  readonly base: Mechanism;
  readonly bidders: readonly Bidder[];
  readonly poolOf: readonly number[];
  readonly plan: Plan;
  readonly random: Random;
  readonly control: Control;
}
