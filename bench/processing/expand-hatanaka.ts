// The product decodes Hatanaka straight into numbers, but convbin needs the text. This writes it,
// for Compact RINEX 3 without events or clock offsets.

interface SatelliteState {
  /** For each observable: its value, then its differences of rising order. */
  differences: (number[] | undefined)[];
  flags: string;
}

const DIFFERENCE_ORDER = 3;

function applyChanges(previous: string, changes: string): string {
  const merged = Array.from(changes, (change, at) =>
    change === " " ? (previous[at] ?? " ") : change,
  );
  return merged.join("").replaceAll("&", " ") + previous.slice(changes.length);
}

function advance(previous: number[] | undefined, field: string): number[] | undefined {
  if (field === "") return undefined;
  if (field[1] === "&" || !previous) return [Number(field.slice(2))];
  const next = [...previous.slice(0, DIFFERENCE_ORDER), Number(field)];
  for (let order = next.length - 2; order >= 0; order--) next[order] += next[order + 1];
  return next;
}

export function expandHatanaka(compact: string): string {
  const lines = compact.split("\n").slice(2, -1);
  const plain = lines.slice(0, lines.findIndex((line) => line.includes("END OF HEADER")) + 1);
  const typeLines = plain.filter((line) => line.includes("SYS / # / OBS TYPES"));
  const typeCounts = new Map(typeLines.map((line) => [line[0], Number(line.slice(3, 6))]));
  let epoch = "";
  let states = new Map<string, SatelliteState>();
  for (let at = plain.length; at < lines.length; ) {
    epoch = applyChanges(lines[at][0] === ">" ? "" : epoch, lines[at]).trimEnd();
    at += 2;
    plain.push(epoch.slice(0, 35));
    const previous = states;
    states = new Map();
    for (const satellite of epoch.slice(41).match(/.../g) ?? []) {
      const fields = lines[at++].split(" ");
      const count = typeCounts.get(satellite[0]) ?? 0;
      const before = previous.get(satellite);
      const flags = applyChanges(before?.flags ?? "", fields.slice(count).join(" ")).padEnd(
        2 * count,
      );
      const differences = Array.from({ length: count }, (_, type) =>
        advance(before?.differences[type], fields[type] ?? ""),
      );
      states.set(satellite, { differences, flags });
      const cells = differences.map(
        (series, type) =>
          (series ? (series[0] / 1000).toFixed(3).replace(/^(-?)0/, "$1") : "").padStart(14) +
          flags.slice(2 * type, 2 * type + 2),
      );
      plain.push((satellite + cells.join("")).trimEnd());
    }
  }
  return `${plain.join("\n")}\n`;
}
