import { InputError, option } from "@exactbic/distributions";
import { blackBox, emptyOutcomes, type LotteryMechanism, type Outcomes, type Shape } from "@exactbic/mechanisms";
import { type BidsInput, bidsInput, describePorts } from "./bids-input";
import { externalFiles, withOnlyOutput } from "./graph";
import { chooseOutputs, type OutputOptions, type Outputs } from "./outputs";
import { type ModelFiles, openSession, reasonOf, type Session, type Values } from "./session";
import { firstEntry } from "./spare-lines";
import { type ModelWorkers, type Runner, runnerOf } from "./workers";

/** `bidders` and `items` are needed only where the model leaves them open; otherwise they are checked against it. */
export interface OnnxOptions extends Partial<Shape>, OutputOptions {
  readonly name?: string;
  /** The content of each of the model's `externalFiles`, under that name. */
  readonly externalData?: Readonly<Record<string, Uint8Array>>;
  /** Threads to share large batches with. The answers are the same without them. */
  readonly workers?: ModelWorkers;
}

export interface OnnxMechanism extends LotteryMechanism {
  /** The names of the outputs that are read. A model whose only output is the allocation charges nothing. */
  readonly outputs: Pick<Outputs, "allocation" | "payments">;
  /** Set if the model takes batches of this size alone. A small one makes every job slow. */
  readonly fixedBatch?: number;
  /** Frees the runtime's memory for this model, which the garbage collector cannot. It answers no more after that. */
  release(): Promise<void>;
}

/** Profiles in one run of the model: few enough for its activations to stay in cache. */
const MOST_IN_A_RUN = 384;

/** The batch that shows the shapes of the outputs. A model is seldom exported with an example of this size. */
const TRIAL_BATCH = 7;

/** A few units in the last place of a float16 near 1. */
const HALF_ROUNDING = 4e-3;

const OPEN_THE_BATCH =
  "If the size of the example batch was built into it, export it again with a dynamic batch axis, and reshape by " +
  "x.reshape(-1, …) in place of a number such as len(x).";

/** How many profiles go into each run. It depends on the batch alone, and a power of two of runs deals out evenly. */
function runSize({ fixedBatch }: BidsInput, profiles: number): number {
  return fixedBatch ?? Math.ceil(profiles / 2 ** Math.max(0, Math.ceil(Math.log2(profiles / MOST_IN_A_RUN))));
}

/** Runs the model on a batch of any size, and hands `read` each run's outputs with the profiles that they are for. */
async function runBatch(
  runner: Runner,
  input: BidsInput,
  bids: Float64Array,
  read: (output: (name: string, width: number) => Values["values"], first: number, count: number) => void,
): Promise<void> {
  const size = input.bidders * input.items;
  const profiles = bids.length / size;
  const step = runSize(input, profiles);
  const feeds: Values[] = [];
  for (let first = 0; first < profiles; first += step) {
    feeds.push(input.feed(bids.subarray(first * size, (first + step) * size)));
  }
  const runs = await runner.run(feeds).catch((error: unknown) => {
    throw new InputError(`The model failed on a batch of ${step}: ${reasonOf(error)}. ${OPEN_THE_BATCH}`);
  });
  runs.forEach((outputs, run) => {
    const [batch] = feeds[run].shape;
    const output = (name: string, width: number): Values["values"] => {
      const values = outputs.find((each) => each.name === name)?.values;
      if (values?.length === batch * width) return values;
      throw new InputError(`For a batch of ${batch} the model returned ${describePorts(outputs)}. ${OPEN_THE_BATCH}`);
    };
    read(output, run * step, Math.min(step, profiles - run * step));
  });
}

async function trialOutputs(session: Session, input: BidsInput): Promise<{ batch: number; outputs: Values[] }> {
  const feed = input.feed(new Float64Array((input.fixedBatch ?? TRIAL_BATCH) * input.bidders * input.items).fill(1));
  const [batch] = feed.shape;
  const outputs = await session.run(feed).catch((error: unknown) => {
    throw new InputError(`The model failed on a batch of ${batch}: ${reasonOf(error)}. ${OPEN_THE_BATCH}`);
  });
  if (outputs.some(({ shape }) => shape[0] === batch)) return { batch, outputs };
  throw new InputError(`For a batch of ${batch} the model returned ${describePorts(outputs)}. ${OPEN_THE_BATCH}`);
}

/** The model's answers in the layout of `Outcomes`. The bidders' part of each matrix starts at `offset`. */
async function answer(
  runner: Runner,
  input: BidsInput,
  outputs: Outputs,
  offset: number,
  bids: Float64Array,
): Promise<Outcomes> {
  const [{ bidders, items }, { rows, columns }] = [input, outputs];
  const { allocation, payments } = emptyOutcomes(input, bids.length / (bidders * items));
  await runBatch(runner, input, bids, (output, first, count) => {
    const matrices = output(outputs.allocation, rows * columns);
    for (let profile = 0, to = first * bidders * items; profile < count; profile++) {
      for (let bidder = 0, from = offset + profile * rows * columns; bidder < bidders; bidder++, from += columns) {
        for (let item = 0; item < items; item++) allocation[to++] = matrices[from + item];
      }
    }
    if (outputs.payments) payments.set(output(outputs.payments, bidders).subarray(0, count * bidders), first * bidders);
  });
  return { allocation, payments };
}

async function mechanismOf(session: Session, files: ModelFiles, options: OnnxOptions): Promise<OnnxMechanism> {
  const input = bidsInput(session.inputs, options);
  const { bidders, items, fixedBatch } = input;
  const trial = await trialOutputs(session, input);
  const outputs = chooseOutputs(input, trial.batch, trial.outputs, options);
  const whole = runnerOf(session, files, options.workers);
  const offset = await firstEntry(input, outputs, async (bids) => {
    const width = outputs.rows * outputs.columns;
    const matrices = new Float64Array((bids.length / (bidders * items)) * width);
    await runBatch(whole, input, bids, (output, first, count) => {
      matrices.set(output(outputs.allocation, width).subarray(0, count * width), first * width);
    });
    return matrices;
  });

  // Most queries of a repair need no payments, and a RegretNet spends half of its time on those.
  let allocationPart: Promise<Runner | undefined> | undefined;
  async function openAllocationPart(): Promise<Runner | undefined> {
    const model = withOnlyOutput(files.model, outputs.allocation);
    const part = model && { ...files, model };
    return part && runnerOf(await openSession(part), part, options.workers);
  }
  let released = false;
  async function ask(bids: Float64Array, withPayments: boolean): Promise<Outcomes> {
    if (released) throw new InputError("This model has been released. Load it again.");
    if (withPayments) return answer(whole, input, outputs, offset, bids);
    allocationPart ??= openAllocationPart();
    return answer((await allocationPart) ?? whole, input, { ...outputs, payments: undefined }, offset, bids);
  }
  const lottery = Object.assign((bids: Float64Array) => ask(bids, true), {
    withoutPayments: (bids: Float64Array) => ask(bids, false),
  });
  const isHalf = [...session.inputs, ...trial.outputs].some(({ type }) => type === "float16");
  const name = options.name ?? "ONNX model";
  return Object.assign(blackBox({ name, bidders, items, lottery, ...(isHalf && { rounding: HALF_ROUNDING }) }), {
    outputs: { allocation: outputs.allocation, payments: outputs.payments },
    fixedBatch,
    async release() {
      if (released) return;
      released = true;
      await whole.release();
      await (await allocationPart)?.release();
    },
  });
}

/**
 * An ONNX model as an auction. The runtime is loaded on the first call, and every answer is checked as by
 * `blackBox`. Each item is handed out independently, with the model's chances, unless `repair` or `audit` finds that
 * they are chances of matchings.
 *
 * @example
 * const regretNet = await onnxMechanism(await readFile("2x2.onnx"));
 * const { allocation, payments } = await regretNet.lottery(Float64Array.of(0.9, 0.1, 0.4, 0.7));
 */
export async function onnxMechanism(model: Uint8Array, options: OnnxOptions = {}): Promise<OnnxMechanism> {
  const { externalData = {} } = options;
  // The model is read again when its allocation is first asked for alone, and the caller may reuse her array.
  const files = { model: new Uint8Array(model), externalData };
  const missing = externalFiles(files.model).filter((file) => !Object.hasOwn(externalData, file));
  if (missing.length > 0) {
    throw new InputError(
      `The model keeps its weights in ${missing.join(", ")}. Give each file's content in ${option("externalData")}.`,
    );
  }
  const session = await openSession(files);
  try {
    return await mechanismOf(session, files, options);
  } catch (error) {
    await session.release();
    throw error;
  }
}
