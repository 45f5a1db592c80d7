import { type Distribution, InputError, type Random, seededRandom } from "@exactbic/distributions";
import { type Control, type Mechanism, openOnFreshRows, type ReferenceAuction } from "@exactbic/mechanisms";
import { checkedBase } from "@exactbic/mechanisms/internal";

/** An auction that takes reference rows, and the same auction opened on the rows that it has stored. */
export interface SealedAuction {
  readonly design: ReferenceAuction;
  readonly mechanism: Mechanism;
}

/** What can be measured. */
export type Subject = Mechanism | SealedAuction;

/**
 * The reference rows behind a figure: new ones for each round, the stored ones, or none because the auction takes
 * none. Exactness is a promise about `fresh` rows.
 */
export type Basis = "fresh" | "stored" | "none";

export interface MeasureOptions extends Control {
  /** Default: `seededRandom(0)`. */
  readonly random?: Random;
  /** Multiplies all the work. Error bars shrink with its square root. Default 1. */
  readonly effort?: number;
}

/** A checked request. */
export interface Task {
  /** On its stored rows, if it has any. */
  readonly mechanism: Mechanism;
  /** Absent if the auction takes no reference rows. */
  readonly design?: ReferenceAuction;
  /** For each bidder. */
  readonly values: readonly Distribution[];
  readonly effort: number;
  readonly random: Random;
  readonly control: Control;
}

const EFFORT_RANGE = [0.001, 1000] as const;

function requireFit({ bidders, items }: Mechanism, values: readonly Distribution[]): void {
  if (values.length !== bidders) {
    throw new InputError(
      `The auction has ${bidders} bidders, and there are values for ${values.length}. Give a distribution for each.`,
    );
  }
  const misfit = values.findIndex((distribution) => distribution.items !== items);
  if (misfit >= 0) {
    throw new InputError(
      `The auction sells ${items} items, and bidder ${misfit + 1} has values for ${values[misfit].items}. ` +
        "Give one for each item.",
    );
  }
}

/** Also refuses a lottery that is no function of one profile, and draws matchings where the chances mean them. */
export async function taskFrom(
  subject: Subject,
  values: readonly Distribution[],
  options: MeasureOptions,
): Promise<Task> {
  const { random = seededRandom(0), effort = 1, signal, onProgress } = options;
  const { design, mechanism } = "design" in subject ? subject : { design: undefined, mechanism: subject };
  requireFit(mechanism, values);
  if (!(effort >= EFFORT_RANGE[0] && effort <= EFFORT_RANGE[1])) {
    throw new InputError(`The effort must be from ${EFFORT_RANGE.join(" to ")}, but is ${effort}.`);
  }
  const takesRows = design?.referenceRows.pools.some((count) => count > 0);
  return {
    mechanism: design ? mechanism : await checkedBase(mechanism, values),
    design: takesRows ? design : undefined,
    values,
    effort,
    random,
    control: { signal, onProgress },
  };
}

/** The auction for one round. Fresh rows of a pool come from the values of the first bidder in it. */
export async function openOn(task: Task, basis: Basis, random: Random): Promise<Mechanism> {
  const { design, values, control } = task;
  if (basis !== "fresh" || !design) return task.mechanism;
  const valuesOf = (pool: number): Distribution => values[Math.max(0, design.referenceRows.poolOf.indexOf(pool))];
  return openOnFreshRows(design, (pool, count, from) => valuesOf(pool).sample(count, from), random, {
    signal: control.signal,
  });
}
