import {
  type Auction,
  distributionsOf,
  type LearnOptions,
  learn,
  type PinnedBase,
  repair,
  type Values,
} from "@exactbic/auctions";
import { type Distribution, InputError, option } from "@exactbic/distributions";
import type { Control } from "@exactbic/mechanisms";
import { readValues, type ValuesOptions, type ValuesTable } from "@exactbic/tables";

export interface TableInput {
  readonly file: File;
  readonly options: ValuesOptions;
}

export interface Order extends Pick<LearnOptions, "bidders" | "items" | "truthful" | "units" | "costs"> {
  /** Without one, values are uniform on [0, 1]. */
  readonly table?: TableInput;
  readonly valuation?: string;
  /** An ONNX model to repair, with the files of its weights. */
  readonly model?: readonly File[];
}

/** An auction, with what the later steps need beside it. */
export interface Prepared {
  readonly auction: Auction;
  readonly values: readonly Distribution[];
  readonly baseFile?: PinnedBase;
}

/** Few enough that a repair takes seconds in a browser. */
const UNIFORM_SAMPLES = 10_000;

export async function readTable({ file, options }: TableInput): Promise<ValuesTable> {
  return readValues(await file.arrayBuffer(), { ...options, name: file.name });
}

async function pinned(file: File, path = file.name): Promise<{ path: string; sha256: string }> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await file.arrayBuffer()));
  return { path, sha256: Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("") };
}

/** The model as an auction, and the record by which the command line knows its files again. */
async function loadModel(files: readonly File[], items: number | undefined, bidders: number) {
  const { externalFiles, onnxMechanism } = await import("@exactbic/onnx");
  const file = files.find(({ name }) => /\.onnx$/i.test(name)) ?? files[0];
  const model = new Uint8Array(await file.arrayBuffer());
  const externalData: Record<string, Uint8Array> = {};
  const weights = [];
  for (const path of externalFiles(model)) {
    const found = files.find(({ name }) => name === path.split("/").at(-1));
    if (!found) throw new InputError(`${file.name} keeps its weights in ${path}. Drop both files together.`);
    externalData[path] = new Uint8Array(await found.arrayBuffer());
    weights.push(await pinned(found, path));
  }
  const options = { name: file.name, items, externalData };
  // The page's number of bidders counts only if the model leaves it open.
  const base = await onnxMechanism(model, options).catch(() => onnxMechanism(model, { ...options, bidders }));
  const baseFile: PinnedBase = {
    ...(await pinned(file)),
    outputs: base.outputs,
    ...(weights.length > 0 && { weights }),
  };
  return { base, baseFile };
}

/** Learns an auction, or repairs the order's model. */
export async function prepare(order: Order, control: Control): Promise<Prepared> {
  const { bidders, valuation, model, units, costs } = order;
  const table = order.table && (await readTable(order.table));
  const values: Values = table ? ("rows" in table ? table.rows : { columns: table.columns }) : "uniform:0,1";
  const isFilled = table !== undefined && table.filled > 0;
  if (isFilled && model) {
    throw new InputError(
      "The table's gaps were filled in, and a BIC auction is exact only on real people's rows. " +
        `Choose ${option("skipIncomplete")} among the reading options, or learn an auction, which is then DSIC.`,
    );
  }
  const shared = { values, valuation, names: { items: table?.items }, ...control };
  const loaded = model && (await loadModel(model, order.items, bidders));
  const auction = loaded
    ? await repair(loaded.base, { ...shared, samples: table ? undefined : UNIFORM_SAMPLES })
    : await learn({ ...shared, bidders, units, costs, truthful: isFilled ? "dsic" : order.truthful });
  return { auction, values: distributionsOf(values, auction.bidders, auction.items), baseFile: loaded?.baseFile };
}
