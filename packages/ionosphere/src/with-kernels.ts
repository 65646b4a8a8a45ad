import { InputError } from "@ionoscope/gnss";
import { SCALAR_BASE64, SIMD_BASE64 } from "#kernel-binaries";

type Kernel = (...addressesAndCounts: number[]) => number;

/** The exports of kernels/index.ts, where their arguments are explained. */
export type Kernels = Record<
  | "absorb"
  | "scaleRows"
  | "factorise"
  | "whiten"
  | "gram"
  | "covarianceMatrix"
  | "covarianceRows"
  | "predict"
  | "termEffect"
  | "spread",
  Kernel
>;

interface Memory {
  buffer: ArrayBuffer;
  grow(pages: number): void;
}

/** Node has it, but only the browser's typings declare it. */
declare const WebAssembly: {
  validate(binary: Uint8Array): boolean;
  Module: new (binary: Uint8Array) => object;
  Instance: new (
    module: object,
  ) => {
    exports: Kernels & { memory: Memory; firstFreeAddress: Kernel };
  };
};

const PAGE_BYTES = 65_536;
const ALIGNMENT_BYTES = 64;

/** The kernels see only their own memory. Arrays are copied there, and known by their addresses. */
export class Scratch {
  private doubles = new Float64Array(0);

  constructor(
    private readonly memory: Memory,
    public usedBytes: number,
  ) {}

  /** Room for so many doubles, with whatever was there before. */
  reserve(count: number): number {
    const address = Math.ceil(this.usedBytes / ALIGNMENT_BYTES) * ALIGNMENT_BYTES;
    this.usedBytes = address + count * Float64Array.BYTES_PER_ELEMENT;
    if (this.usedBytes > this.doubles.byteLength) {
      this.memory.grow(Math.ceil((this.usedBytes - this.doubles.byteLength) / PAGE_BYTES));
      this.doubles = new Float64Array(this.memory.buffer);
    }
    return address;
  }

  put(values: Float64Array | Int32Array): number {
    const address = this.reserve(Math.ceil(values.byteLength / Float64Array.BYTES_PER_ELEMENT));
    if (values instanceof Float64Array)
      this.doubles.set(values, address / values.BYTES_PER_ELEMENT);
    else new Int32Array(this.doubles.buffer, address).set(values);
    return address;
  }

  /** Valid only until more is reserved. */
  view(address: number, count: number): Float64Array {
    return new Float64Array(this.doubles.buffer, address, count);
  }
}

function load(): { kernels: Kernels; scratch: Scratch } {
  const simd = Buffer.from(SIMD_BASE64, "base64");
  const binary = WebAssembly.validate(simd) ? simd : Buffer.from(SCALAR_BASE64, "base64");
  try {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary));
    return { kernels: exports, scratch: new Scratch(exports.memory, exports.firstFreeAddress()) };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new InputError(
      "LIMIT_EXCEEDED",
      "Node could not reserve address space for WebAssembly, as happens under `ulimit -v`. " +
        "Set NODE_OPTIONS=--disable-wasm-trap-handler, or lift the limit.",
    );
  }
}

let loaded: ReturnType<typeof load> | undefined;

/** Runs `work` with the compiled inner loops, and frees the scratch memory that it took. */
export function withKernels<Result>(work: (kernels: Kernels, scratch: Scratch) => Result): Result {
  loaded ??= load();
  const { kernels, scratch } = loaded;
  const { usedBytes } = scratch;
  try {
    return work(kernels, scratch);
  } finally {
    scratch.usedBytes = usedBytes;
  }
}
