// What build-kernels.mjs writes.
export const SIMD_BASE64: string;
export const SCALAR_BASE64: string;
