import { InputError } from "@exactbic/distributions";
import type { Result } from "./result";

/** The result of `task`, with whatever it throws turned into a result too, so that one case cannot end a run. */
export async function outcomeOf(task: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await task();
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    return { status: error instanceof InputError ? "refused" : "failed", reason };
  }
}
