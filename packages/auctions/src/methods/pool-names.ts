import type { Pools } from "@exactbic/mechanisms";
import type { Names } from "../section";

/** The end of a title that says whose terms these are, such as ", for bidders 1, 3". Empty if all share them. */
export function forBidders({ pools, poolOf }: Pools<unknown>, pool: number, names: Names): string {
  const own = names.bidders.filter((_, bidder) => poolOf[bidder] === pool);
  return pools.length === 1 ? "" : `, for ${own.length > 1 ? "bidders" : "bidder"} ${own.join(", ")}`;
}
