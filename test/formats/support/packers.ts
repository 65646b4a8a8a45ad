import { Zip, ZipDeflate, ZipPassThrough, zipSync } from "fflate";

export const bytesOf = (content) => (typeof content === "string" ? Buffer.from(content) : content);

export function zip(members, level = 6) {
  const entries = Object.entries(members).map(([path, content]) => [path, bytesOf(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level, mtime: "2021-03-04" }));
}

/** As a web server writes one: sizes and checksums come after the data. */
export function streamedZip(members, stored = false) {
  const chunks = [];
  const archive = new Zip((_, chunk) => chunks.push(chunk));
  for (const [path, content] of Object.entries(members)) {
    const member = stored ? new ZipPassThrough(path) : new ZipDeflate(path);
    member.mtime = "2021-03-04";
    archive.add(member);
    member.push(bytesOf(content), true);
  }
  archive.end();
  return Buffer.concat(chunks);
}

export function tar(members) {
  const blocks = Object.entries(members).flatMap(([path, content]) => {
    const bytes = bytesOf(content);
    const header = Buffer.alloc(512);
    header.write(path);
    header.write(bytes.length.toString(8).padStart(11, "0"), 124);
    header.write("        0", 148);
    header.write("ustar\x0000", 257);
    header.write(
      `${header
        .reduce((a, b) => a + b)
        .toString(8)
        .padStart(6, "0")}\0`,
      148,
    );
    return [header, bytes, Buffer.alloc((512 - (bytes.length % 512)) % 512)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

/** Unix `compress`, clearing the table whenever it is full. */
export function compress(content, mostBits = 16) {
  const bytes = bytesOf(content);
  const output = [0x1f, 0x9d, 0x80 | mostBits];
  let [table, width, group] = [new Map(), 9, []];
  const flush = (length) => {
    const bits = group.reduce((sum, code, i) => sum | (BigInt(code) << BigInt(i * width)), 0n);
    for (let i = 0; i < length; i++) output.push(Number((bits >> BigInt(8 * i)) & 255n));
    group = [];
  };
  const put = (code) => group.push(code) === 8 && flush(width);
  const padGroup = () => group.length > 0 && flush(width);
  let code = bytes[0];
  for (const byte of bytes.subarray(1)) {
    const key = code * 256 + byte;
    if (table.has(key)) {
      code = table.get(key);
      continue;
    }
    put(code);
    code = byte;
    const next = 257 + table.size;
    if (next === 2 ** mostBits) {
      put(256);
      padGroup();
      [table, width] = [new Map(), 9];
      continue;
    }
    if (next === 2 ** width) {
      padGroup();
      width++;
    }
    table.set(key, next);
  }
  put(code);
  flush(Math.ceil((group.length * width) / 8));
  return Buffer.from(output);
}
