import { InputError, option } from "@exactbic/distributions";
import { requireWholeNumber } from "@exactbic/distributions/internal";
import type { Shape } from "@exactbic/mechanisms";
import { isFloat, type Port, type Values } from "./session";

/** How a model takes its bids. */
export interface BidsInput extends Shape {
  /** Set if the model takes batches of this size alone. */
  readonly fixedBatch?: number;
  /** Some profiles as the model's input. A fixed batch is filled up with copies of the first. */
  feed(bids: Float64Array): Values;
}

export function describePorts(ports: readonly Port[]): string {
  return ports.map(({ name, type, shape }) => `"${name}" (${type} [${shape.join(", ")}])`).join(", ") || "none";
}

function fixedSize(axis: number | string): number | undefined {
  return typeof axis === "number" && axis > 0 ? axis : undefined;
}

function sizeOf(what: keyof Shape, axis: number | string, given: number | undefined): number {
  const size = fixedSize(axis) ?? given;
  if (size === undefined) throw new InputError(`The model leaves the number of ${what} open. Give ${option(what)}.`);
  if (given === undefined || given === size) return size;
  throw new InputError(`The model is for ${size} ${what}, not ${given}. Use ${size}, or another model.`);
}

/** A flat input holds one bidder's bids after another's. Its width and one of the two sizes give the other. */
function flatShape(input: Port, given: Partial<Shape>): Shape {
  const width = fixedSize(input.shape[1]);
  const bidders = given.bidders ?? (width && given.items && width / given.items);
  const items = given.items ?? (width && given.bidders && width / given.bidders);
  const found = `The model's input is flat: ${describePorts([input])}`;
  const both = `${option("bidders")} and ${option("items")}`;
  if (!bidders || !items) throw new InputError(`${found}. Give ${both}.`);
  if (Number.isInteger(bidders) && Number.isInteger(items) && (width ?? bidders * items) === bidders * items) {
    return { bidders, items };
  }
  throw new InputError(
    `${found}. Give ${both} whose product is ${width}. If its first axis is not the batch, export it with one.`,
  );
}

/** Reads the model's one input, `[batch, bidders, items]` or `[batch, bidders × items]`, against the `given` sizes. */
export function bidsInput(inputs: readonly Port[], given: Partial<Shape>): BidsInput {
  for (const what of ["bidders", "items"] as const) requireWholeNumber(`The number of ${what}`, given[what] ?? 1);
  const [input] = inputs;
  if (inputs.length !== 1) {
    throw new InputError(
      `The model has ${inputs.length} inputs: ${describePorts(inputs)}. Export it with the bids as its only input, ` +
        "by a wrapper whose forward(bids) supplies the others.",
    );
  }
  if (!isFloat(input) || input.shape.length < 2 || input.shape.length > 3) {
    throw new InputError(
      `The model's input is ${describePorts(inputs)}. Export it with float bids of the shape [batch, bidders, items].`,
    );
  }
  const isFlat = input.shape.length === 2;
  const { bidders, items } = isFlat
    ? flatShape(input, given)
    : {
        bidders: sizeOf("bidders", input.shape[1], given.bidders),
        items: sizeOf("items", input.shape[2], given.items),
      };
  const [size, fixedBatch] = [bidders * items, fixedSize(input.shape[0])];
  return {
    bidders,
    items,
    fixedBatch,
    feed(bids) {
      const batch = fixedBatch ?? bids.length / size;
      const values = new (input.type === "float32" ? Float32Array : Float64Array)(batch * size);
      values.set(bids);
      for (let at = bids.length; at < values.length; at++) values[at] = bids[at % size];
      return { name: input.name, type: input.type, shape: isFlat ? [batch, size] : [batch, bidders, items], values };
    },
  };
}
