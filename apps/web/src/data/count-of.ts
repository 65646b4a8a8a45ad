/** English: `1 file`, `2 files`. */
export const countOf = (count: number, noun: string): string =>
  `${count.toLocaleString("en-GB")} ${noun}${count === 1 ? "" : "s"}`;
