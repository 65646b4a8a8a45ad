import { Buffer, isUtf8 } from "node:buffer";
import { InputError, type StationEntry } from "@ionoscope/gnss";
import type { FileFormat, LineParser, ParsedFile } from "../file-format";
import { formatBytes } from "../limits";
import { decodeText } from "../text/decode-text";
import { WarningLog } from "../warning-log";
import { readStationList } from "./read-station-list";
import { findHeadRow } from "./station-columns";

export interface StationListFile extends ParsedFile {
  kind: "stations";
  entries: StationEntry[];
}

/** Tens of thousands of stations. */
const LIMIT_BYTES = 4 * 2 ** 20;
/** A code, perhaps a name, and two numbers: a list whose heads are missing or in another language. */
const STATION_ROW = /^"?[A-Za-z0-9]{4}"?([,;\t])(?:[^\n]{0,80}?\1)?"?-?\d+[.,]\d+"?\1"?-?\d+[.,]\d/;

/** One damaged character must not turn all the others into those of another encoding. */
function decodeList(bytes: Uint8Array): { text: string; isUnicode: boolean } {
  const text = new TextDecoder().decode(bytes);
  const damaged = text.split("\ufffd").length - 1;
  const beyondAscii = text.replace(/[^\u0080-\uffff]+/g, "").length;
  const isUnicode = isUtf8(bytes) || (5 * damaged <= beyondAscii && damaged <= 2);
  return { text: isUnicode ? text : decodeText(bytes), isUnicode };
}

function recognise(head: string): boolean {
  // The head may end inside a character, which would spoil the guess at the encoding.
  const whole = head.replace(/[\x80-\xff]{1,4096}$/, (tail) => (head.includes("\n") ? "" : tail));
  const lines = decodeList(Buffer.from(whole, "latin1")).text.split("\n");
  if (findHeadRow(lines)) return true;
  const rows = lines.filter((line) => line.trim() !== "").slice(0, 4);
  const isStationRow = (line: string): boolean => STATION_ROW.test(line);
  return rows.some(isStationRow) && rows.slice(1).every(isStationRow);
}

function createParser(name: string): LineParser<StationListFile> {
  let latin1 = "";
  return {
    feed(line) {
      latin1 += `${line.raw()}\n`;
      if (latin1.length <= LIMIT_BYTES) return;
      throw new InputError(
        "LIMIT_EXCEEDED",
        `A station list may hold ${formatBytes(LIMIT_BYTES)}. Keep one row for each station.`,
        { file: name, line: line.lineNumber },
      );
    },
    finish() {
      const log = new WarningLog(name);
      const bytes = Buffer.from(latin1, "latin1");
      const { text, isUnicode } = decodeList(bytes);
      const entries = readStationList(text, name, log);
      // Chinese heads that were understood prove the encoding; names alone cannot.
      const isProven =
        isUnicode || /[站经纬名码]/.test(findHeadRow(text.split("\n"))?.heads.join() ?? "");
      const example = entries.find((entry) => /[^ -~]/.test(entry.name ?? ""))?.name;
      if (!isProven && example) {
        const encoding = text === latin1 ? "Western European" : "GBK";
        log.add(`read the names as ${encoding} text; if "${example}" is wrong, save as CSV UTF-8`);
      }
      return { kind: "stations", name, warnings: log.list(), entries };
    },
  };
}

export const stationListFormat: FileFormat<StationListFile> = {
  kind: "stations",
  recognise,
  createParser,
};
