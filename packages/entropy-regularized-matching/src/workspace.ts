import { type Kernels, widthFor } from "./kernels";
import { growTo, kernelLoader } from "./load-kernel";
import { plainKernels } from "./plain-kernels";
import { wasmBase64 } from "./vectors.generated";

interface SimdExports extends Kernels {
  readonly memory: WebAssembly.Memory;
  firstFreeByte(): number;
}

/** A larger memory is let go after use, since WebAssembly cannot shrink it. */
const MOST_BYTES_KEPT = 2 ** 25;
const MOST_BYTES = 2 ** 31 - 2 ** 17;

const instantiate = kernelLoader<SimdExports>(wasmBase64);
let idle: SimdExports | undefined;

/** An instance that nobody else is using: a callback may start another job before its own has ended. */
function borrow(): SimdExports | undefined {
  const simd = idle ?? instantiate();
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
  growTo(simd.memory, start + bytes);
  try {
    return work(new Workspace(simd, simd.memory.buffer, start));
  } finally {
    if (bytes <= MOST_BYTES_KEPT) idle = simd;
  }
}
