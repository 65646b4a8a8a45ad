import { epochLines, epochStart, fieldParts, headerLine, headerLines } from "./rinex-text";

function textChanges(before, after) {
  const length = Math.max(before.length, after.length);
  const [old, now] = [before.padEnd(length), after.padEnd(length)];
  return [...now].map((c, i) => (c === old[i] ? " " : c === " " ? "&" : c)).join("");
}

/** Appends a value to an arc, and gives its difference straight from the definition. */
function nextInArc(arc, value, order) {
  arc.push(value);
  if (arc.length === 1) return `${order}&${value}`;
  let differences = arc.slice(-order - 1);
  while (differences.length > 1) {
    differences = differences.slice(1).map((later, i, _, row = differences) => later - row[i]);
  }
  return String(differences[0]);
}

function recordLine(state, fields, order, isVersion1) {
  const parts = fields.map(fieldParts);
  const texts = parts.map(([value], i) => {
    state.arcs[i] = value === null ? [] : (state.arcs[i] ?? []);
    return value === null ? "" : nextInArc(state.arcs[i], Math.round(value * 1000), order);
  });
  const flags = parts.map(([, pair]) => pair.padEnd(2));
  const before = flags.map((_, i) =>
    isVersion1 && parts[i][0] === null ? "  " : (state.flags[i] ?? "  "),
  );
  state.flags = flags;
  return `${texts.join(" ")} ${textChanges(before.join(""), flags.join(""))}`.trimEnd();
}

/**
 * Compact RINEX for the same description that `rinexText` takes. An epoch may also have
 * `restart: true` to initialise everything, or `newArcs: [satellite]`.
 */
export function hatanakaText(file, order = 3) {
  const isVersion1 = file.version < 3;
  const inFull = (line) => (isVersion1 ? `&${line.slice(1)}` : line);
  const lines = [
    headerLine(
      `${isVersion1 ? 1 : 3}.0                 COMPACT RINEX FORMAT`,
      "CRINEX VERS   / TYPE",
    ),
    headerLine("test", "CRINEX PROG / DATE"),
    ...headerLines(file),
  ];
  let previous = null;
  for (const epoch of file.epochs) {
    if (epoch.flag > 1) {
      const [first, ...rest] = epochLines(file.version, epoch);
      lines.push(inFull(first), ...rest);
      previous = null;
      continue;
    }
    if (epoch.restart) previous = null;
    const start = epochStart(file.version, epoch).padEnd(isVersion1 ? 32 : 41);
    const line = start + Object.keys(epoch.records).join("");
    lines.push(previous ? textChanges(previous.line, line).trimEnd() : inFull(line));
    const clockArc = epoch.clock === undefined ? [] : (previous?.clockArc ?? []);
    lines.push(
      epoch.clock === undefined ? "" : nextInArc(clockArc, Math.round(epoch.clock * 1e9), order),
    );
    const states = {};
    for (const [satellite, fields] of Object.entries(epoch.records)) {
      states[satellite] = previous?.states[satellite] ?? { arcs: [], flags: [] };
      if (epoch.newArcs?.includes(satellite)) states[satellite].arcs = [];
      lines.push(recordLine(states[satellite], fields, order, isVersion1));
    }
    previous = { line, states, clockArc };
  }
  return `${lines.join("\n")}\n`;
}
