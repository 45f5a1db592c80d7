import type { Population } from "./population";

/** Where one run of training starts, and how it cools. Temperatures are shares of the spread of utilities. */
export interface Course {
  readonly plans: number;
  readonly steps: number;
  readonly hottest: number;
  readonly coldest: number;
  /** The share of its extra surplus over Myerson's plan that each plan starts out charging as its fee. */
  readonly feeShare: number;
  /** For each item, from 0 to 1: how far its cuts start from Myerson's, and how fast they move. */
  readonly freedom: Float64Array;
}

const STEPS = 3000;
/** Up to this many items, over all pools, a run takes all its steps. Above, it takes fewer, down to a third. */
const ITEMS_AT_FULL_LENGTH = 25;
/** Up to this many, runs are cheap enough to try more of them. */
const ITEMS_FOR_MORE_RUNS = 6;

/** Less than 1 for the items whose spread is above the median. */
function freedomOfMinorItems(populations: readonly Population[]): Float64Array {
  const spreads = populations[0].spreads.map((_, item) => Math.max(...populations.map((own) => own.spreads[item])));
  const valued = spreads.filter((spread) => spread > 0).sort();
  const median = valued[(valued.length - 1) >> 1] ?? 0;
  return spreads.map((spread) => (spread > median ? median / spread : 1));
}

/** The runs to try. Revenue is not concave in a menu, and each of these finds peaks that the others miss. */
export function coursesFor(populations: readonly Population[], plans: number, effort: number): Course[] {
  const size = populations.length * populations[0].grids.length;
  const steps = Math.ceil(STEPS * effort * Math.max(1 / 3, Math.min(1, ITEMS_AT_FULL_LENGTH / size)));
  const freedom = populations[0].spreads.map(() => 1);
  const usual = { plans, steps, hottest: 0.03, coldest: 0.003, feeShare: 0.8, freedom };
  const myerson = { ...usual, plans: 1, steps: Math.ceil(steps / 3) };
  if (freedom.length === 1) return [{ ...myerson, steps }];
  // Heat melts the plans into one or two with a real fee, which is best when there are few distinct values.
  const melted = { ...myerson, plans: Math.min(plans, 4), hottest: 0.25, feeShare: 0.5 };
  const courses: Course[] = [usual, myerson, melted];
  // Beside a far dearer item, the others' gains from a fee would drown in the noise of its cuts.
  const minor = freedomOfMinorItems(populations);
  if (minor.some((share) => share < 0.5)) courses.push({ ...usual, freedom: minor });
  // In a heavy tail, utilities differ by far more than the spread, and only a warm softmax feels the far plans.
  if (size <= ITEMS_FOR_MORE_RUNS) courses.push({ ...usual, hottest: 0.2, coldest: 0.03 });
  return courses;
}
