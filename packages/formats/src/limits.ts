export interface Limits {
  /** What one file may unpack to, all members together. */
  unpackedBytes: number;
  /** Unpacked bytes per packed byte. GNSS files reach about 20; decompression bombs, 1000. */
  unpackRatio: number;
  /** One unpacked file of any kind but observations, whose records are all kept in memory. */
  productBytes: number;
  /** The observations kept from one file, after selection and thinning. */
  observationBytes: number;
  lineBytes: number;
  archiveMembers: number;
  /** Containers within containers. */
  nestingDepth: number;
}

const MEBIBYTE = 2 ** 20;

export const DEFAULT_LIMITS: Limits = {
  unpackedBytes: 8192 * MEBIBYTE,
  unpackRatio: 200,
  productBytes: 256 * MEBIBYTE,
  observationBytes: 256 * MEBIBYTE,
  lineBytes: 65_536,
  archiveMembers: 10_000,
  nestingDepth: 4,
};

export function formatBytes(bytes: number): string {
  if (bytes >= 1024 * MEBIBYTE) return `${Number((bytes / 1024 / MEBIBYTE).toFixed(1))} GiB`;
  return bytes >= MEBIBYTE ? `${Number((bytes / MEBIBYTE).toFixed(1))} MiB` : `${bytes} bytes`;
}
