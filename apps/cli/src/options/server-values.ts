import { isIP } from "node:net";
import { InvalidArgumentError } from "commander";
import type { Parser } from "./parse-values";

export interface WatchedFolder {
  network: string;
  folder: string;
}

/** For an option that may be repeated, or hold several values with commas between. */
export function collected<Value>(
  parse: Parser<Value>,
): (text: string, earlier?: Value[]) => Value[] {
  return (text, earlier = []) => [
    ...earlier,
    ...text
      .split(/[\s,]+/)
      .filter(Boolean)
      .map(parse),
  ];
}

/** It is pasted into pages, scripts and routes, so it is kept to characters that are plain in all. */
export function parseBasePath(text: string): string {
  const segments = text.split("/").filter(Boolean);
  if (segments.every((segment) => /^[\w~-][\w.~-]*$/.test(segment))) {
    return segments.map((segment) => `/${segment}`).join("");
  }
  throw new InvalidArgumentError(
    'Write it as /ionosphere, with letters, digits, "-", "_" and ".".',
  );
}

export function parseOrigin(text: string): string {
  if (text === "*") return text;
  if (
    /^https?:\/\/([\p{L}\p{N}_.-]+|\[[\da-f:]+\])(:\d+)?\/?$/iu.test(text) &&
    URL.canParse(text)
  ) {
    return new URL(text).origin;
  }
  throw new InvalidArgumentError("Write it as https://portal.example, with no path, or * for any.");
}

export function parseProxy(text: string): string {
  const [, address = "", prefix] = /^([^/]+)(?:\/([1-9]\d*))?$/.exec(text) ?? [];
  const bits = { 4: 32, 6: 128 }[isIP(address)];
  if (text === "loopback" || (bits && Number(prefix ?? bits) <= bits)) return text;
  throw new InvalidArgumentError('Give an IP address, a range such as 10.0.0.0/8, or "loopback".');
}

export function parseSizeBytes(text: string): number {
  const match = /^(\d+(?:\.\d+)?)\s*(?:([kmg])b?|b?)$/i.exec(text.trim());
  const power = match?.[2] ? 1 + "kmg".indexOf(match[2].toLowerCase()) : 0;
  const sizeBytes = match ? Math.round(Number(match[1]) * 1000 ** power) : 0;
  if (sizeBytes > 0) return sizeBytes;
  throw new InvalidArgumentError("Write it as 500MB or 2GB.");
}

export function parseWatch(text: string, earlier: WatchedFolder[] = []): WatchedFolder[] {
  const match = /^([^=]+)=(.+)$/.exec(text);
  if (match) return [...earlier, { network: match[1], folder: match[2] }];
  throw new InvalidArgumentError("Write it as NETWORK=DIR, such as nl=/srv/rinex.");
}

export function parseWebAddress(text: string): string {
  if (text.startsWith("/") || (/^https?:\/\//i.test(text) && URL.canParse(text))) return text;
  throw new InvalidArgumentError("Give a URL that starts with https://, http:// or /.");
}

/** MapLibre also fills in `{quadkey}` and `{bbox-epsg-3857}`. */
export function parseTileAddress(text: string): string {
  if (/\{(z|quadkey|bbox-epsg-3857)\}/.test(text)) return parseWebAddress(text);
  throw new InvalidArgumentError("Write it as https://tiles.example/{z}/{x}/{y}.png.");
}
