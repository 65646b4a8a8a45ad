import type { ArchiveReader, Decompressor } from "./container";

type Container = { recognise(head: string): boolean } & (
  | { decompressor(): Promise<Decompressor> }
  | { archive(): Promise<ArchiveReader> }
);

const startsWith =
  (...signatures: string[]) =>
  (head: string): boolean =>
    signatures.some((signature) => head.startsWith(signature));

/** Each is loaded when first met, so that a plain file pays for none. */
export const CONTAINERS: Container[] = [
  {
    recognise: startsWith("\x1f\x8b"),
    decompressor: async () => (await import("./gunzip")).gunzip,
  },
  {
    recognise: startsWith("\x1f\x9d"),
    decompressor: async () => (await import("./uncompress")).uncompress,
  },
  {
    recognise: (head) => /^BZh[1-9]/.test(head),
    decompressor: async () => (await import("./bunzip2")).bunzip2,
  },
  {
    recognise: startsWith("PK\x03\x04", "PK\x05\x06"),
    archive: async () => (await import("./zip-members")).zipMembers,
  },
  {
    recognise: (head) => head.startsWith("ustar", 257) && head.includes("\0"),
    archive: async () => (await import("./tar-members")).tarMembers,
  },
  {
    recognise: (head) =>
      startsWith("\xff\xfe", "\xfe\xff")(head) || /^(?:(?:[ -~]\0){8}|(?:\0[ -~]){8})/.test(head),
    decompressor: async () => (await import("./decode-utf16")).decodeUtf16,
  },
];
