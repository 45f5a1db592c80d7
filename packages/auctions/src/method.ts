import type { Random, Training } from "@exactbic/distributions";
import type { Control, Mechanism, Pools, ReferenceAuction, Valuation } from "@exactbic/mechanisms";
import type { ZodType } from "zod";
import type { Rules } from "./rules";
import type { Names, Section } from "./section";
import type { Settings } from "./settings";
import type { Findings } from "./summary";

/** All that preparing an auction may see. It has the number of reference rows, and never the rows. */
export interface Job {
  readonly training: Pools<Training>;
  /** For each pool. */
  readonly referenceCounts: readonly number[];
  readonly settings: Settings;
  readonly random: Random;
  readonly control: Control;
}

export interface RepairJob extends Job {
  /** Its answers are checked, and it carries the bidders' valuation. */
  readonly base: Mechanism;
  /** The paper's D′, where it differs from the bidders' distribution. */
  readonly trainedOn?: Pools<Training>;
  /** Whether each bidder's items are independent by the form of the values or on the user's word. No test sets it. */
  readonly independentItems?: boolean;
}

/** What an auction's terms need beside themselves in order to run. */
export interface Surroundings {
  readonly valuation: Valuation;
  /** The base auction. Throws `InputError` if there is none, so a format that needs none never calls it. */
  base(): Mechanism;
}

/** What one bid is offered, before the common factor that the bidder cannot influence. */
export interface Quote {
  /** Her chance of each item. */
  readonly chances: readonly number[];
  /** Her expected payment. */
  readonly price: number;
  /** The most that she can pay in one auction. Absent where the method does not bound it. */
  readonly mostPaid?: number;
  /** How the bid got this offer. */
  readonly details: readonly Section[];
}

/** One kind of terms: how it is stored, run and shown. Several methods may share one. */
export interface Format<Terms = unknown, Secret = unknown> {
  /** Names it in a saved file. */
  readonly kind: string;
  readonly terms: ZodType<Terms>;
  readonly secret: ZodType<Secret>;
  /** Whether running it calls the base auction. */
  needsBase(terms: Terms): boolean;
  /** Throws `InputError` if the terms break an invariant. */
  build(terms: Terms, surroundings: Surroundings): ReferenceAuction<Secret>;
  describe(terms: Terms, names: Names): Section[];
  /** The rules in plain words, for `bidder`. `describe` has the terms in full. */
  rules(terms: Terms, bidder: number, names: Names, valuation: Valuation): Rules;
  quote(terms: Terms, bidder: number, bid: Float64Array, names: Names, valuation: Valuation): Quote;
}

export interface Prepared<Terms = unknown> {
  /** The method that was used; `auto` reports its choice. */
  readonly method: string;
  readonly format: Format<Terms>;
  readonly terms: Terms;
  readonly findings: Findings;
}

export interface Method<J extends Job> {
  /** The settings that it reads. */
  readonly settings: readonly (keyof Settings)[];
  prepare(job: J): Promise<Prepared>;
}
