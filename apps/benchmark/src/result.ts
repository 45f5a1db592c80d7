export interface Measured {
  readonly status: "measured";
  readonly values: Readonly<Record<string, number>>;
  /** What was chosen along the way, such as the method that `auto` took. */
  readonly choice?: string;
}

interface Unmeasured {
  /** `refused`: exactbic declined the job. `skipped`: a peer is not installed. `failed`: anything else. */
  readonly status: "refused" | "skipped" | "failed";
  readonly reason: string;
}

export type Result = Measured | Unmeasured;
