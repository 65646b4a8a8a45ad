import { formatGpsDate, parseGpsTime, SECONDS_PER_HOUR, startOfDay } from "@ionoscope/gnss";
import type { ReactElement } from "react";
import { Select } from "../../shell/controls";
import { useMessages } from "../../shell/language";
import { clockText } from "../../time/clock";
import { windowText } from "../../time/window-text";
import { studyMessages } from "../study-messages";
import { changeSetup, type Setup } from "../use-setup";

const START_HOURS = Array.from({ length: 24 }, (_, hour) => hour);
const LENGTH_HOURS = [1, 2, 3, 4, 6, 8, 12, 24];

/** The usual hours in seconds, and among them the present value, which a URL may have set. */
const secondsAmong = (hours: number[], presentSeconds: number): number[] =>
  [...new Set([...hours.map((hour) => hour * SECONDS_PER_HOUR), presentSeconds])].sort(
    (a, b) => a - b,
  );

export function WindowFields({ setup, days }: { setup: Setup; days: string[] }): ReactElement {
  const text = useMessages(studyMessages);
  const { startGps, endGps } = setup.window;
  const [date, dayGps] = [formatGpsDate(startGps), startOfDay(startGps)];
  const [intoDaySeconds, lengthSeconds] = [startGps - dayGps, endGps - startGps];
  // Another window has another sky, so the choice of satellites does not carry over.
  const move = (fromGps: number, seconds = lengthSeconds): void =>
    changeSetup(setup, {
      ...windowText({ startGps: fromGps, endGps: fromGps + seconds }),
      satellites: null,
    });
  return (
    <>
      <Select
        label={text.day}
        value={date}
        options={[...new Set([...days, date])]
          .sort()
          .reverse()
          .map((value) => ({ value, label: value }))}
        onChange={(day) => move(parseGpsTime(`${day}T00:00:00`) + intoDaySeconds)}
      />
      <Select
        label={text.start}
        value={String(intoDaySeconds)}
        options={secondsAmong(START_HOURS, intoDaySeconds).map((seconds) => ({
          value: String(seconds),
          label: clockText(dayGps + seconds),
        }))}
        onChange={(seconds) => move(dayGps + Number(seconds))}
      />
      <Select
        label={text.length}
        value={String(lengthSeconds)}
        options={secondsAmong(LENGTH_HOURS, lengthSeconds).map((seconds) => ({
          value: String(seconds),
          label: text.hours(Number((seconds / SECONDS_PER_HOUR).toFixed(2))),
        }))}
        onChange={(seconds) => move(startGps, Number(seconds))}
      />
    </>
  );
}
