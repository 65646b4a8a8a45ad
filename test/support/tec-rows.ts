import { runCli } from "./cli";

const TEXT_COLUMNS = ["time", "station", "satellite", "codes", "simulated"];

/** The output of `ionoscope tec`, an object per row. */
export async function tecRows(args) {
  const { status, stdout, stderr } = await runCli(["tec", ...args]);
  if (status !== 0) throw new Error(`ionoscope tec ended with ${status}:\n${stderr}`);
  const [names, ...lines] = stdout
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return lines.map((cells) =>
    Object.fromEntries(
      names.map((name, index) => [
        name,
        TEXT_COLUMNS.includes(name) ? cells[index] : Number(cells[index]),
      ]),
    ),
  );
}
