import { readFile } from "node:fs/promises";
import type { PinnedFile } from "@exactbic/auctions";
import { builtInMechanism } from "@exactbic/auctions";
import { blackBox, firstPrice, type Mechanism, type Shape, secondPrice } from "@exactbic/mechanisms";
import { onnxMechanism } from "@exactbic/onnx";
import { loadPlugin } from "../plugin";

export const UNIT_VALUES = "uniform:0,1";

/** An auction for values that are uniform on [0, 1], as plain data. */
export type BaseSpec = Shape & { readonly name: string } & (
    | { readonly kind: "built-in" }
    | { readonly kind: "model" | "plugin"; readonly file: PinnedFile }
    | { readonly kind: "blend"; readonly ownBidShare: number }
  );

/** A winner pays `ownBidShare` of her bid, and the rest of the second price with a reserve of ½. */
function blend({ bidders, items }: Shape, ownBidShare: number): Mechanism {
  const [first, second] = [firstPrice, secondPrice].map((rule) => rule({ bidders, items, reserve: 0.5 }));
  return blackBox({
    bidders,
    items,
    async lottery(bids) {
      const [own, { allocation, payments }] = await Promise.all([first.lottery(bids), second.lottery(bids)]);
      return { allocation, payments: payments.map((price, at) => price + ownBidShare * (own.payments[at] - price)) };
    },
  });
}

async function open(spec: BaseSpec): Promise<Mechanism> {
  switch (spec.kind) {
    case "built-in":
      return builtInMechanism(spec.name, UNIT_VALUES, spec.bidders, spec.items);
    case "model":
      return onnxMechanism(await readFile(spec.file.path), spec);
    case "plugin":
      return blackBox((await loadPlugin(spec.file.path)).mechanisms[spec.name]);
    case "blend":
      return blend(spec, spec.ownBidShare);
  }
}

const opened = new Map<string, Promise<Mechanism>>();

/** Each thread opens an auction once. */
export function openBase(spec: BaseSpec): Promise<Mechanism> {
  const key = JSON.stringify(spec);
  const mechanism = opened.get(key) ?? open(spec);
  opened.set(key, mechanism);
  return mechanism;
}
