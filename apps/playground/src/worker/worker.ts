import type { Control, Progress } from "@exactbic/mechanisms";
import { ChoiceError } from "@exactbic/tables";
import { jobs } from "./jobs";
import type { Reply, Request } from "./protocol";

const PROGRESS_EVERY_MS = 80;

const reply = (answer: Reply): void => postMessage(answer);

addEventListener("message", async ({ data: { id, job, input } }: MessageEvent<Request>) => {
  let lastReport = 0;
  const onProgress = (progress: Progress): void => {
    if (Date.now() - lastReport < PROGRESS_EVERY_MS) return;
    lastReport = Date.now();
    reply({ id, progress });
  };
  try {
    const run = jobs[job as keyof typeof jobs] as (input: unknown, control: Control) => Promise<unknown>;
    reply({ id, result: await run(input, { onProgress }) });
  } catch (error) {
    const refusal = error instanceof Error ? error.message : String(error);
    reply({ id, refusal, choices: error instanceof ChoiceError ? error.choices : [] });
  }
});
