export interface RawReceiverFormat {
  format: string;
  remedy: string;
}

const WITH_CONVBIN = "Convert it to RINEX with the maker's converter or RTKLIB's convbin.";
const WITH_MAKERS_TOOL = "Convert it to RINEX with the maker's converter.";

/** A stream may start in mid-message, so its sync bytes count wherever they recur. */
const synchronisesOn =
  (sync: string) =>
  (head: string): boolean =>
    head.startsWith(sync) || head.split(sync).length > 3;

/** A frame is 0xD3, a 10-bit length, the message and a 3-byte checksum; then comes the next. */
function isRtcm3(head: string): boolean {
  const nextFrame = (at: number): number =>
    head[at] === "\xd3" && head.charCodeAt(at + 1) < 4
      ? at + 6 + 256 * head.charCodeAt(at + 1) + head.charCodeAt(at + 2)
      : -1;
  if (nextFrame(0) > 0) return true;
  for (let at = head.indexOf("\xd3"); at >= 0; at = head.indexOf("\xd3", at + 1)) {
    if (nextFrame(nextFrame(at)) > 0) return true;
  }
  return false;
}

const BY_CONTENT: [format: string, matches: (head: string) => boolean][] = [
  ["u-blox UBX", synchronisesOn("\xb5\x62")],
  ["Septentrio SBF", synchronisesOn("$@")],
  ["NovAtel or ComNav binary", synchronisesOn("\xaa\x44\x12")],
  ["Unicore binary", synchronisesOn("\xaa\x44\xb5")],
  ["Javad or Topcon", (head) => /^JP055|^~~005|\n~~005/.test(head)],
  ["Hemisphere", synchronisesOn("$BIN")],
  ["RTCM 3", isRtcm3],
];

/** Closed formats have no published signature; their extension is all there is. */
const BY_EXTENSION: [format: string, extension: RegExp][] = [
  ["Trimble", /\.(?:t0[0-4]|r00|tgd|rt17|rt27)$/i],
  ["Leica MDB", /\.(?:m\d\d|mdb|lb2)$/i],
  ["Septentrio SBF", /\.(?:sbf|\d\d_)$/i],
  ["u-blox UBX", /\.ubx$/i],
  ["Javad or Topcon", /\.(?:jps|tps)$/i],
  ["BINEX", /\.(?:bnx|binex)$/i],
  ["RTCM", /\.rtcm[23]?$/i],
  ["CHC", /\.(?:hcn|hrc)$/i],
  ["South", /\.sth$/i],
  ["Hi-Target", /\.(?:gns|zhd)$/i],
];

export function rawReceiverFormat(
  head: string,
  name: string,
  isText: boolean,
): RawReceiverFormat | undefined {
  if (!isText || head.startsWith("JP055")) {
    const byContent = BY_CONTENT.find(([, matches]) => matches(head));
    if (byContent) return { format: byContent[0], remedy: WITH_CONVBIN };
    // Trimble's T01 to T04 files start with this record.
    if (head.startsWith("\0\0\0\r")) return { format: "Trimble", remedy: WITH_MAKERS_TOOL };
    const plainName = name.replace(/\.(?:gz|z|bz2)$/i, "");
    const byName = BY_EXTENSION.find(([, extension]) => extension.test(plainName));
    if (byName) return { format: byName[0], remedy: WITH_MAKERS_TOOL };
  }
  if (/^#(?:RANGE|RANGECMP\d?|OBSVM)A,/m.test(head)) {
    return { format: "NovAtel or Unicore text logs", remedy: WITH_MAKERS_TOOL };
  }
  if (/^\$(?:G[PNLAB]|BD)[A-Z]{3},/m.test(head)) {
    return { format: "NMEA", remedy: "It holds no code or phase: have the receiver log RINEX." };
  }
  return undefined;
}
