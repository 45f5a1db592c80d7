import type { Findings } from "./findings";

/**
 * An audit as one self-contained HTML page, with no script and nothing secret. The plotting library is loaded on the
 * first call, since that is slow.
 */
export async function auditPage(findings: Findings): Promise<string> {
  return (await import("./page")).reportPage(findings);
}
