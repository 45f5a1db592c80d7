import { type Kernels, widthFor } from "./kernels";
import { plainKernels } from "./plain-kernels";
import { wasmBase64 } from "./vectors.generated";

interface SimdExports extends Kernels {
  readonly memory: WebAssembly.Memory;
  firstFreeByte(): number;
}

const PAGE_BYTES = 65_536;
/** A larger memory is let go after use, since WebAssembly cannot shrink it. */
const MOST_BYTES_KEPT = 2 ** 25;
const MOST_BYTES = 2 ** 31 - 2 * PAGE_BYTES;

let compiled: WebAssembly.Module | "unsupported" | undefined;
let idle: SimdExports | undefined;

function compile(): WebAssembly.Module | "unsupported" {
  try {
    return new WebAssembly.Module(Uint8Array.from(atob(wasmBase64), (character) => character.charCodeAt(0)));
  } catch {
    // No WebAssembly, no SIMD, or a content security policy that forbids them.
    return "unsupported";
  }
}

/** An instance that nobody else is using: a callback may start another job before its own has ended. */
function borrow(): SimdExports | undefined {
  compiled ??= compile();
  if (compiled === "unsupported") return undefined;
  const simd = idle ?? (new WebAssembly.Instance(compiled).exports as unknown as SimdExports);
  idle = undefined;
  return simd;
}

/** Zeroed arrays that the kernels can reach. They last until the work that they were made for returns. */
export class Workspace {
  constructor(
    readonly kernels: Kernels,
    private readonly buffer: ArrayBuffer,
    private free: number,
  ) {}

  floats(length: number): Float64Array {
    return new Float64Array(this.buffer, this.take(length), length).fill(0);
  }

  integers(length: number): Int32Array {
    return new Int32Array(this.buffer, this.take(length), length).fill(0);
  }

  private take(length: number): number {
    const start = this.free;
    this.free += 8 * widthFor(length);
    return start;
  }
}

/** Runs `work` with room for arrays of these `lengths`, on the SIMD kernels where the platform has them. */
export function withWorkspace<T>(lengths: readonly number[], work: (workspace: Workspace) => T): T {
  const bytes = lengths.reduce((sum, length) => sum + 8 * widthFor(length), 0);
  if (bytes > MOST_BYTES) throw new RangeError(`This needs ${bytes} bytes at once, over 2 GB. Use fewer columns.`);
  const simd = borrow();
  if (!simd) {
    const buffer = new ArrayBuffer(bytes);
    return work(new Workspace(plainKernels(buffer), buffer, 0));
  }
  const start = 64 * Math.ceil(simd.firstFreeByte() / 64);
  const missing = start + bytes - simd.memory.buffer.byteLength;
  if (missing > 0) simd.memory.grow(Math.ceil(missing / PAGE_BYTES));
  try {
    return work(new Workspace(simd, simd.memory.buffer, start));
  } finally {
    if (bytes <= MOST_BYTES_KEPT) idle = simd;
  }
}
