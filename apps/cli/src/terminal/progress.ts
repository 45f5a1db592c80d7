import type { Control, Progress } from "@exactbic/mechanisms";
import { printable } from "./output";

const REDRAW_MS = 100;

/**
 * Runs `work` with a progress bar on stderr, if that is a terminal. The bar shows `firstStage`, if there is one, until
 * the work reports its own, and is wiped when the work ends.
 */
export async function withProgress<T>(work: (control: Control) => Promise<T>, firstStage?: string): Promise<T> {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return work({});
  const { SingleBar, Presets } = (await import("cli-progress")).default;
  const format = "{bar} {percentage}%  {stage}";
  const options = { format, barsize: 24, clearOnComplete: true, linewrap: true, gracefulExit: false };
  const bar = new SingleBar(options, Presets.shades_classic);
  let [shown, drawnAt] = ["", 0];
  const onProgress = ({ stage, done, total }: Progress): void => {
    if (stage === shown && Date.now() - drawnAt < REDRAW_MS) return;
    const share = total > 0 ? Math.min(1, done / total) : 0;
    if (drawnAt === 0) bar.start(1, share, { stage: printable(stage) });
    bar.update(share, { stage: printable(stage) });
    // The bar's own timer cannot fire while the work holds the thread.
    bar.render();
    [shown, drawnAt] = [stage, Date.now()];
  };
  try {
    if (firstStage) onProgress({ stage: firstStage, done: 0, total: 1 });
    return await work({ onProgress });
  } finally {
    bar.stop();
  }
}
