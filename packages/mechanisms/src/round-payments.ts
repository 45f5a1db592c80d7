import { InputError, option, type Random } from "@exactbic/distributions";

const MOST_DECIMALS = 9;

/** How many decimals a step such as 0.05 has. Refuses a step that is no positive decimal. */
export function decimalsOfStep(step: number): number {
  for (let decimals = 0; decimals <= MOST_DECIMALS && step > 0 && step < 1e15; decimals++) {
    if (Number(step.toFixed(decimals)) === step) return decimals;
  }
  throw new InputError(
    `Give ${option("roundTo")} a step above 0 with at most ${MOST_DECIMALS} decimals, such as 0.01.`,
  );
}

/**
 * Rounds each payment to one of the two nearest multiples of `step`, at random, so that its expectation is unchanged.
 * Expected utilities, and so incentives, stay as they were. A payment that was at most a bid in whole steps still is.
 *
 * Floating point makes 0.1 + 0.2 a little more than 0.3, so a payment that is a multiple but for such an error (a
 * billionth of a step, or one part in 10^14) is that multiple. Each result is the double nearest to its decimal, and so
 * prints as one.
 */
export function roundPayments(payments: Float64Array, step: number, random: Random): Float64Array {
  const scale = Number(`1e${decimalsOfStep(step)}`);
  const wholeStep = Math.round(step * scale);
  return payments.map((payment) => {
    const steps = (payment * scale) / wholeStep;
    const [nearest, below] = [Math.round(steps), Math.floor(steps)];
    const isMultiple = Math.abs(steps - nearest) <= Math.max(1e-9, 1e-14 * Math.abs(steps));
    const rounded = isMultiple ? nearest : below + (random.coin(steps - below) ? 1 : 0);
    // Adding 0 turns -0 into 0.
    return (rounded * wholeStep) / scale + 0;
  });
}
