// Loaded into a timed process before its own code. At exit it writes the process's usage to file descriptor 3.
import { existsSync, readFileSync, writeSync } from "node:fs";
import { isMainThread } from "node:worker_threads";

const STATUS = "/proc/self/status";

/** On Linux `maxRSS` starts from the parent's memory at the fork, so the kernel's own mark is read instead. */
function peakKibibytes(): number {
  const mark = existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8")) : null;
  return mark ? Number(mark[1]) : process.resourceUsage().maxRSS;
}

if (isMainThread) {
  process.on("exit", () => {
    const { user, system } = process.cpuUsage();
    writeSync(3, JSON.stringify({ processCpuSeconds: (user + system) / 1e6, peakMebibytes: peakKibibytes() / 1024 }));
  });
}
