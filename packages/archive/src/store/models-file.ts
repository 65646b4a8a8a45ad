import type { Model } from "@ionoscope/ionosphere";

const MAGIC = "IONM";
const VERSION = 1;
const HEADER_BYTES = 12;

const ARRAY_TYPES = {
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
};

/** What stands in the JSON for a value that JSON cannot hold. */
type Placeholder =
  | { $array: keyof typeof ARRAY_TYPES; offsetBytes: number; sizeBytes: number }
  | { $number: string };

/**
 * `IONM`, the version and the length of the JSON as little-endian 32-bit numbers, the JSON, and
 * then the bytes of the typed arrays. Unlike `v8.serialize`, it is the same in every Node release.
 */
export function encodeModels(models: readonly Model[]): Uint8Array {
  const arrays: Uint8Array[] = [];
  let offsetBytes = 0;
  const json = JSON.stringify(models, (key, value: unknown) => {
    if (typeof value === "number" && !Number.isFinite(value)) return { $number: String(value) };
    if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
    const type = value.constructor.name;
    if (type === "Object") return value;
    if (!ArrayBuffer.isView(value) || !(type in ARRAY_TYPES)) {
      throw new TypeError(`A model cannot be stored with a ${type} in "${key}".`);
    }
    arrays.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    const placeholder = { $array: type, offsetBytes, sizeBytes: value.byteLength };
    offsetBytes += value.byteLength;
    return placeholder;
  });
  const text = Buffer.from(json);
  const header = Buffer.alloc(HEADER_BYTES, MAGIC);
  header.writeUInt32LE(VERSION, 4);
  header.writeUInt32LE(text.length, 8);
  return Buffer.concat([header, text, ...arrays]);
}

export function decodeModels(bytes: Uint8Array): Model[] {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (file.toString("latin1", 0, 4) !== MAGIC) throw new Error("This is not a file of models.");
  const version = file.readUInt32LE(4);
  if (version !== VERSION) throw new Error(`Models of version ${version} cannot be read.`);
  const arraysStart = HEADER_BYTES + file.readUInt32LE(8);
  return JSON.parse(file.toString("utf8", HEADER_BYTES, arraysStart), (_, value: Placeholder) => {
    if (typeof value !== "object" || value === null) return value;
    if ("$number" in value) return Number(value.$number);
    if (!("$array" in value)) return value;
    const start = arraysStart + value.offsetBytes;
    const aligned = new Uint8Array(file.subarray(start, start + value.sizeBytes));
    return new ARRAY_TYPES[value.$array](aligned.buffer);
  });
}
