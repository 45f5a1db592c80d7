import type { Progress } from "@exactbic/mechanisms";
import type { Choice } from "@exactbic/tables";

/** The page asks the worker to run one of its jobs. */
export interface Request {
  readonly id: number;
  readonly job: string;
  readonly input: unknown;
}

/** The worker answers with any number of reports of progress, and then with a result or a refusal. */
export type Reply = { readonly id: number } & (
  | { readonly progress: Progress }
  | { readonly result: unknown }
  | { readonly refusal: string; readonly choices: readonly Choice[] }
);
