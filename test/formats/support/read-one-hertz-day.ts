// Run by memory-cap.test.ts in a process of its own. The file is made up as it is read.
import { readGnssFiles } from "@ionoscope/formats";
import { epochLines, headerLines } from "./rinex-text";

const EPOCHS = 86_400;
const HOUR_COLUMN = 12;
const list = ["1C", "2W", "2L", "5Q"].flatMap((signal) => [..."CLDS"].map((type) => type + signal));
const types = { G: list, R: list, E: list, C: list };
const satellites = Object.keys(types).flatMap((system) =>
  Array.from({ length: 12 }, (_, i) => system + (10 + i)),
);
const records = Object.fromEntries(satellites.map((id) => [id, list.map((_, i) => 2e7 + i)]));
const header = Buffer.from(`${headerLines({ version: 3.04, types }).join("\n")}\n`);
const epoch = Buffer.from(`${epochLines(3.04, { at: 0, records }).join("\n")}\n`);
const sizeBytes = header.length + EPOCHS * epoch.length;

function readInto(target, offsetBytes) {
  if (offsetBytes < header.length) return header.copy(target, 0, offsetBytes);
  let filled = 0;
  while (filled < target.length && offsetBytes + filled < sizeBytes) {
    const at = offsetBytes + filled - header.length;
    const second = Math.floor(at / epoch.length);
    const clock = [second / 3600, (second / 60) % 60, second % 60];
    epoch.write(clock.map((part) => String(Math.floor(part)).padStart(3)).join(""), HOUR_COLUMN);
    filled += epoch.copy(target, filled, at % epoch.length);
  }
  return filled;
}

const [file] = await readGnssFiles(
  { name: "day.rnx", sizeBytes, readInto },
  { intervalSeconds: 30 },
);
console.log(
  JSON.stringify({
    sizeBytes,
    epochs: file.summary.epochs,
    samples: file.observations[0].satellites.map(({ timeGps }) => timeGps.length),
    warnings: file.warnings,
    peakMegabytes: process.resourceUsage().maxRSS / 1024,
  }),
);
