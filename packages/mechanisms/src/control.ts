export interface Progress {
  /** What is being done, in a few words. */
  readonly stage: string;
  readonly done: number;
  readonly total: number;
}

/** How a caller watches and stops a long call. */
export interface Control {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

const PAUSE_EVERY_MS = 50;
let lastPause = 0;

/**
 * Reports progress, and throws the signal's reason if the caller has aborted. Given a signal, it lets the event
 * loop turn now and then, or else a timer or a click could never abort.
 */
export async function checkpoint(control: Control, stage: string, done: number, total: number): Promise<void> {
  control.onProgress?.({ stage, done, total });
  if (control.signal && Date.now() - lastPause > PAUSE_EVERY_MS) {
    await new Promise((resolve) => setTimeout(resolve));
    lastPause = Date.now();
  }
  control.signal?.throwIfAborted();
}
