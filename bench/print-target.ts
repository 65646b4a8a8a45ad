export function printTarget(what: string, value: number, atMost: number): void {
  const met = value <= atMost;
  if (!met) process.exitCode = 1;
  console.log(
    `  ${what}: ${Number(value.toFixed(2))} (at most ${atMost}: ${met ? "met" : "MISSED"})`,
  );
}
