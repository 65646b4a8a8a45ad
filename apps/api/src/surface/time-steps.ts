import { type GpsSeconds, SECONDS_PER_DAY, type TimeWindow } from "@ionoscope/gnss";
import { checkLimit, checkRange } from "../graphql/api-error";

const MAX_STEPS = 10_000;
/** Each day costs a model to load. */
const MAX_DAYS = 92;

/** From the window's start up to, and not including, its end. */
export function timeSteps({ startGps, endGps }: TimeWindow, stepSeconds: number): GpsSeconds[] {
  checkRange("stepSeconds", stepSeconds, 1, SECONDS_PER_DAY);
  checkLimit((endGps - startGps) / SECONDS_PER_DAY, MAX_DAYS, "days", "Narrow from and to.");
  const length = Math.ceil((endGps - startGps) / stepSeconds);
  checkLimit(length, MAX_STEPS, "times", "Raise stepSeconds, or narrow from and to.");
  return Array.from({ length }, (_, step) => startGps + step * stepSeconds);
}
