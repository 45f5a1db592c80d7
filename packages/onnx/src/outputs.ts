import { InputError, option } from "@exactbic/distributions";
import type { Shape } from "@exactbic/mechanisms";
import { describePorts } from "./bids-input";
import { isFloat, type Values } from "./session";

/** Which of a model's outputs to read. */
export interface OutputOptions {
  /** Default: the output named `allocation`, or else the only one of a fitting shape. */
  readonly allocationOutput?: string;
  /** Default: the output named `payments`, or else the only one of a fitting shape. */
  readonly paymentsOutput?: string;
  /** Takes the first of several outputs that fit, as release 0.1.0 did, where the default is to refuse. */
  readonly firstThatFits?: boolean;
}

/** One profile's allocation as the model gives it. A further row is for "unsold", and a further column for "nothing". */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
}

export interface Outputs extends Matrix {
  readonly allocation: string;
  /** Absent if the allocation is the model's only output. It then charges nothing. */
  readonly payments?: string;
}

/** The matrix that a profile's part of `output` holds, flat or not, if exactly one fits. */
function matrixOf({ bidders, items }: Shape, output: Values): Matrix | undefined {
  const [, ...axes] = output.shape;
  const fitting = [bidders, bidders + 1]
    .flatMap((rows) => [items, items + 1].map((columns) => ({ rows, columns })))
    .filter(({ rows, columns }) => axes.join() === `${rows},${columns}` || axes.join() === `${rows * columns}`);
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** Whether a profile's part of `output` is one number for each bidder, as a list, a row or a column. */
function isPerBidder({ bidders }: Shape, { shape: [, ...axes] }: Values): boolean {
  return axes.filter((size) => size !== 1).join() === (bidders === 1 ? "" : `${bidders}`);
}

/** The outputs of this rank, or all of them if none has it. */
function preferRank(outputs: readonly Values[], rank: number): readonly Values[] {
  const preferred = outputs.filter(({ shape }) => shape.length === rank);
  return preferred.length > 0 ? preferred : outputs;
}

/** Chooses among the outputs of one run on a batch of this size. It never guesses between two that fit. */
export function chooseOutputs(
  shape: Shape,
  batch: number,
  outputs: readonly Values[],
  options: OutputOptions,
): Outputs {
  const { bidders, items } = shape;
  const found = describePorts(
    outputs.map((output) => ({
      ...output,
      shape: output.shape.map((size, axis) => (axis === 0 && size === batch ? "batch" : size)),
    })),
  );
  const usable = outputs.filter((output) => isFloat(output) && output.shape[0] === batch);

  function choose(role: "allocation" | "payments", fitting: readonly Values[], unnamed: readonly Values[]): Values {
    const [named, expected] = [options[`${role}Output`], role === "allocation" ? `${bidders}, ${items}` : `${bidders}`];
    const name = named ?? outputs.find((output) => output.name === role)?.name;
    const candidates = name === undefined ? unnamed : fitting.filter((output) => output.name === name);
    if (candidates.length === 1 || (candidates.length > 1 && options.firstThatFits)) return candidates[0];
    const flag = option(`${role}Output`);
    if (candidates.length > 1) {
      const names = candidates.map((output) => `"${output.name}"`).join(" and ");
      const amounts = role === "payments" ? " The payments are amounts of money, and not shares of a bid." : "";
      throw new InputError(`The outputs ${names} could each be the ${role}. Name the right one by ${flag}.${amounts}`);
    }
    const fix =
      outputs.some((output) => output.name === name) || name === undefined
        ? `Export it with the ${role} as floats of the shape [batch, ${expected}]`
        : `Give one of them as ${flag}`;
    throw new InputError(
      `The model has no output${name ? ` "${name}"` : ""} that holds the ${role}. Its outputs are ${found}. ${fix}.`,
    );
  }

  const matrices = usable.filter((output) => matrixOf(shape, output));
  const notPayments = matrices.filter(({ name }) => name !== (options.paymentsOutput ?? "payments"));
  const allocation = choose("allocation", matrices, preferRank(notPayments, 3));
  const matrix = { rows: bidders, columns: items, ...matrixOf(shape, allocation) };
  if (outputs.length === 1 && options.paymentsOutput === undefined) return { ...matrix, allocation: allocation.name };
  const lists = usable.filter((output) => output !== allocation && isPerBidder(shape, output));
  const payments = choose("payments", lists, options.firstThatFits ? preferRank(lists, 2) : lists);
  return { ...matrix, allocation: allocation.name, payments: payments.name };
}
