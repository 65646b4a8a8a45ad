import { InputError } from "@ionoscope/gnss";
import type { PlainFile } from "./containers/unpack";
import type { UnusableFile } from "./file-format";
import { rawReceiverFormat } from "./raw-receiver-format";
import { unusableFile } from "./unusable-file";

const EXPECTED =
  "RINEX observations or navigation, SP3, IONEX, code biases, or a station list in CSV";

const OTHER_ARCHIVES: [signature: string, description: string][] = [
  ["Rar!", "a RAR"],
  ["7z\xbc\xaf", "a 7-Zip"],
  ["\xfd7zXZ", "an xz"],
  ["\x28\xb5\x2f\xfd", "a Zstandard"],
];

const DOCUMENTS: [signature: string, description: string][] = [
  ["%PDF", "a PDF document"],
  ["\x89PNG", "a picture"],
  ["\xff\xd8\xff", "a picture"],
  ["GIF8", "a picture"],
  ["\0\x05\x16\x07", "a macOS attribute file"],
  ["\0\0\0\x01Bud1", "a macOS folder setting"],
];

/** GNSS files that often lie beside the ones that are read. */
const UNNEEDED_PRODUCTS: [pattern: RegExp, description: string][] = [
  [/^.{20}M.{39}RINEX VERSION/, "RINEX meteorological data"],
  [/^.{20,21}C.{38,43}RINEX VERSION/, "RINEX clock data"],
  [/^.{60}ANTEX VERSION/, "an ANTEX antenna calibration"],
  [/^%=(?:SNX|TRO)/, "a SINEX solution"],
];

const NAMED_AS_GNSS_DATA =
  /\.(?:\d\d[odnglpqcfhi]|rnx|crx|obs|nav|sp3|eph|inx|ion|bia|bsx|dcb|csv)(?:\.(?:gz|z|zip|bz2))*$/i;
const NAMED_AS_NOTE = /(?:^|[/\\])(?:readme|licen[cs]e|thumbs\.db|\.gitkeep|\.keep)[^/\\]*$/i;

function isText(head: string): boolean {
  const controls = [...head].filter((letter) => letter < " " && !"\t\n\r\f\x1a".includes(letter));
  return controls.length <= head.length / 100;
}

/** Says what a file that no format recognises looks like, and what to do about it. */
export function describeUnknownFile(file: PlainFile, head: string): UnusableFile {
  const { name } = file;
  const refused = (reason: string, harmless = false): UnusableFile =>
    unusableFile(name, new InputError("NOT_GNSS_DATA", reason), harmless);
  const bySignature = (list: [string, string][]): string | undefined =>
    list.find(([signature]) => file.head.startsWith(signature))?.[1];
  const namedAsData = NAMED_AS_GNSS_DATA.test(name);
  const namedAsNote = NAMED_AS_NOTE.test(name);

  if (file.isCutOff() && head.length < 160) {
    const reason = "The packed data is cut off at its very start. Fetch or copy the file again.";
    return unusableFile(name, new InputError("UNREADABLE", reason));
  }
  if (head.replaceAll("\x1a", "").trim() === "") {
    const error = new InputError("EMPTY_FILE", "The file is empty. Fetch or copy it again.");
    return unusableFile(name, error, namedAsNote);
  }
  if (/^\0+$/.test(head)) {
    return refused("The file starts with nothing but zero bytes, as a failed copy does.");
  }
  if (/^\s*<(?:!doctype\s+html|html|head|body|script|meta|title|h1|!--)|<html[\s>]/i.test(head)) {
    const title = /<title>\s*([ -;=-~]{1,80}?)\s*<\/title>/i.exec(head)?.[1];
    return refused(
      `This is an HTML page${title ? ` ("${title}")` : ""}, not GNSS data. ` +
        "The download probably failed or needs a login: fetch the file again.",
      /\.html?$/i.test(name),
    );
  }
  const archive = bySignature(OTHER_ARCHIVES);
  if (archive) return refused(`This is ${archive} archive, which is not read. Unpack it first.`);
  const document = bySignature(DOCUMENTS);
  if (document) {
    return refused(`This is ${document}, not GNSS data.`, !namedAsData || head[0] === "\0");
  }
  if (/^(?:PK|\xd0\xcf)/.test(file.head) && !isText(head)) {
    return refused(
      "This is an office document or a spreadsheet. Save a station list as CSV.",
      namedAsNote || /\.(?:docx?|odt|pptx?)$/i.test(name),
    );
  }
  const product = UNNEEDED_PRODUCTS.find(([pattern]) => pattern.test(head))?.[1];
  if (product) return refused(`This is ${product}, which is not needed.`, true);

  const raw = rawReceiverFormat(file.head, name, isText(head));
  if (raw) {
    return refused(
      `This looks like a receiver's raw data (${raw.format}), not RINEX. ${raw.remedy}`,
    );
  }
  if (!isText(head)) return refused(`This is binary data, not ${EXPECTED}.`, namedAsNote);
  if (
    /^.{60}(?:END OF HEADER|MARKER NAME)|^(?:> \d{4}| \d\d)(?: [ \d]\d){4} [ \d]\d\.\d{7} /m.test(
      head,
    )
  ) {
    return refused(
      "This looks like RINEX or IONEX whose first line is missing or damaged. Fetch or copy it again.",
    );
  }
  return refused(`This is text, but not ${EXPECTED}.`, !namedAsData);
}
