import { InputError } from "@exactbic/distributions";
import { type ZodType, z } from "zod";
import type { AuctionRecord } from "./auction";
import { toJson } from "./json";
import type { Format } from "./method";
import { formats } from "./registry";
import { count, myersonTermsSchema, positiveCount } from "./schemas";

const MARKER = "exactbic-auction";
const VERSION = 1;

const pinnedFile = z.object({ path: z.string(), sha256: z.string().regex(/^[0-9a-f]{64}$/) });
const sentences = z.array(z.string());

const forecast = z.object({
  revenue: z.number(),
  stderr: z.number().optional(),
  profit: z.number().optional(),
  profitStderr: z.number().optional(),
});

const summary = forecast.extend({
  baseline: forecast.extend({ name: z.string(), lead: z.number(), leadStderr: z.number() }).optional(),
  baseRevenue: z.number().optional(),
  welfare: z.number().optional(),
  baseWelfare: z.number().optional(),
  losses: z.array(z.object({ cause: z.string(), amount: z.number() })),
  parameters: z.record(z.string(), z.union([z.number(), z.string()])),
  candidates: z.array(forecast.extend({ method: z.string() })).optional(),
  notes: sentences,
  warnings: sentences,
  samples: z.array(z.object({ training: count, reference: count })),
  queries: count,
});

const base = z.object({
  name: z.string(),
  lottery: z.boolean(),
  independentItems: z.boolean(),
  paymentRange: z.tuple([z.number(), z.number()]).optional(),
  mostItems: positiveCount.optional(),
  builtIn: z.object({ name: z.string(), fitted: myersonTermsSchema.optional() }).optional(),
  file: pinnedFile
    .extend({
      weights: z.array(pinnedFile).optional(),
      outputs: z.object({ allocation: z.string(), payments: z.string().optional() }).optional(),
    })
    .optional(),
});

const envelope: ZodType<AuctionRecord> = z.object({
  public: z
    .object({
      method: z.string(),
      bidders: positiveCount,
      items: positiveCount,
      names: z.object({ items: sentences, bidders: sentences }),
      valuation: z.object({ name: z.string(), lipschitz: z.number().positive(), file: pinnedFile.optional() }),
      base: base.optional(),
      summary,
      kind: z.string(),
      terms: z.unknown(),
    })
    .refine(({ names, bidders, items }) => names.bidders.length === bidders && names.items.length === items, {
      message: "the names do not match the numbers of bidders and items",
    }),
  secret: z.object({ sealed: z.unknown(), usedValues: sentences }),
});

export function damaged(cause: string): InputError {
  return new InputError(
    `The auction file is damaged: ${cause.replace(/\.$/, "")}. Restore it, or make the auction again.`,
  );
}

/** Messages name the place and never quote the content, which may be secret. */
function parse<T>(schema: ZodType<T>, data: unknown, ...place: string[]): T {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw damaged(`at ${[...place, ...path].join(".")}, ${message.replace(/^Invalid input: /, "")}`);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch {
    throw text.includes(MARKER) ? damaged("it is cut short, or is not valid JSON") : notAnAuction();
  }
}

function notAnAuction(): InputError {
  return new InputError("This is not an auction file. Give one that exactbic repair or exactbic learn wrote.");
}

export function writeRecord(record: AuctionRecord): string {
  return toJson({ format: MARKER, version: VERSION, ...record });
}

export function readRecord(text: string): { record: AuctionRecord; format: Format } {
  const data = parseJson(text);
  const header = z.object({ format: z.literal(MARKER), version: z.unknown() }).safeParse(data);
  if (!header.success) throw notAnAuction();
  const version = parse(positiveCount, header.data.version, "version");
  if (version > VERSION) {
    throw new InputError(
      `The auction file has format version ${version}, and this release reads up to ${VERSION}. Upgrade exactbic.`,
    );
  }
  const saved = parse(envelope, data);
  const format = formats.find(({ kind }) => kind === saved.public.kind);
  if (!format)
    throw new InputError("The auction file holds a kind of auction that this release does not know. Upgrade exactbic.");
  return {
    format,
    record: {
      public: { ...saved.public, terms: parse(format.terms, saved.public.terms, "public", "terms") },
      secret: { ...saved.secret, sealed: parse(format.secret, saved.secret.sealed, "secret", "sealed") },
    },
  };
}
