const PAGE_BYTES = 65_536;

function compile(wasmBase64: string): WebAssembly.Module | "unsupported" {
  try {
    return new WebAssembly.Module(Uint8Array.from(atob(wasmBase64), (character) => character.charCodeAt(0)));
  } catch {
    // No WebAssembly, no SIMD, or a content security policy that forbids them.
    return "unsupported";
  }
}

/**
 * Returns a function that makes an instance of a kernel, on a memory of its own. It makes none where the platform
 * cannot run the kernel, and the caller then uses its TypeScript twin. The first call compiles it.
 */
export function kernelLoader<Exports>(wasmBase64: string): () => Exports | undefined {
  let compiled: ReturnType<typeof compile> | undefined;
  return () => {
    compiled ??= compile(wasmBase64);
    return compiled === "unsupported" ? undefined : (new WebAssembly.Instance(compiled).exports as Exports);
  };
}

/** Makes `memory` hold at least this many bytes. Growing it detaches every view of its buffer. */
export function growTo(memory: WebAssembly.Memory, bytes: number): void {
  const missing = bytes - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
}
