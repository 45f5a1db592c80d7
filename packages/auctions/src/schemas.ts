import type { Rows } from "@exactbic/distributions";
import type { InterimTable, MyersonTerms, Pools } from "@exactbic/mechanisms";
import { type ZodType, z } from "zod";
import { unpackFloats } from "./json";

/** A `Float64Array` of finite numbers, saved as a list or packed. */
export const floats: ZodType<Float64Array> = z
  .union([z.array(z.number()), z.object({ float64: z.string() })])
  .transform((saved, context) => {
    const values = Array.isArray(saved) ? Float64Array.from(saved) : unpackFloats(saved.float64);
    if (values?.every(Number.isFinite)) return values;
    context.addIssue("the packed numbers are damaged");
    return z.NEVER;
  });

export const count = z.int().nonnegative();
export const positiveCount = z.int().positive();

export function poolsOf<T>(pool: ZodType<T>): ZodType<Pools<T>> {
  return z
    .object({ pools: z.array(pool).min(1), poolOf: z.array(count).min(1) })
    .refine(({ pools, poolOf }) => poolOf.every((index) => index < pools.length), "a bidder's pool is missing");
}

export const rows: ZodType<Rows> = z
  .object({ items: positiveCount, values: floats })
  .refine(({ items, values }) => values.length % items === 0, "the last row is cut short")
  .refine(({ values }) => values.every((value) => value >= 0), "a value is negative");

export const interimTable: ZodType<InterimTable> = z
  .object({ prizes: positiveCount, chances: floats, payments: floats })
  .refine(({ prizes, chances, payments }) => chances.length === prizes * payments.length, "the table is ragged")
  .refine(({ chances }) => chances.every((chance) => chance >= 0 && chance <= 1 + 1e-9), "a chance is not from 0 to 1");

export const myersonTermsSchema: ZodType<MyersonTerms> = z.object({
  items: positiveCount,
  bundled: z.boolean(),
  openTop: z.boolean().optional(),
  virtualValues: poolsOf(z.array(z.object({ cuts: floats, scores: floats }))),
});
