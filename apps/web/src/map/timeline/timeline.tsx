import { formatGpsTime, SECONDS_PER_DAY } from "@ionoscope/gnss";
import type { CSSProperties, ReactElement } from "react";
import { IconButton, Select } from "../../shell/controls";
import { useMessages } from "../../shell/language";
import { useStore } from "../../shell/store";
import { setUrlParameters } from "../../shell/url-state";
import { CLOCKS, clockName, clockOffsetSeconds, momentText } from "../../time/clock";
import { mapMessages } from "../map-messages";
import { playing } from "../playing";
import type { ViewedDay } from "../use-viewed-day";
import { showTime } from "../view";
import { Calendar } from "./calendar";
import { DayCurve } from "./day-curve";
import styles from "./timeline.module.css";
import { STEP_SECONDS, stepTime } from "./use-playback";

export function Timeline({ viewed }: { viewed: ViewedDay }): ReactElement {
  const { view, day, startGps, timeGps, network, centre } = viewed;
  const text = useMessages(mapMessages);
  const isPlaying = useStore(playing);
  const offsetSeconds = clockOffsetSeconds(view.clock, timeGps);
  const [date, time] = formatGpsTime(Math.round(timeGps + offsetSeconds)).split("T");
  const following = view.timeGps === undefined;
  const jumpTo = (nextGps: number | null): void => {
    playing.set(false);
    showTime(nextGps);
  };
  return (
    <section className={styles.timeline} aria-label={text.timeline}>
      <div className={styles.transport}>
        <IconButton
          icon="left"
          label={text.stepBack}
          onClick={() => stepTime(viewed, -STEP_SECONDS)}
        />
        <IconButton
          className={`primary ${styles.play}`}
          icon={isPlaying ? "pause" : "play"}
          label={isPlaying ? text.pause : text.play}
          onClick={() => playing.set(!isPlaying)}
        />
        <IconButton
          icon="right"
          label={text.stepOn}
          onClick={() => stepTime(viewed, STEP_SECONDS)}
        />
      </div>
      <div className={styles.moment}>
        {/* Seconds would be a blur in play. */}
        <time dateTime={`${date}T${time}`}>
          {time.slice(0, 5)}
          <small>{isPlaying ? "" : time.slice(5)}</small>
        </time>
        <Calendar
          label={date}
          days={network.days}
          startGps={startGps}
          onPick={(dayGps) => jumpTo(dayGps + timeGps - startGps)}
        />
      </div>
      <div
        className={styles.slider}
        style={{ "--now": (timeGps - startGps) / SECONDS_PER_DAY } as CSSProperties}
      >
        <DayCurve
          startGps={startGps}
          series={centre.data}
          activity={day?.activity}
          clockOffsetSeconds={offsetSeconds}
        />
        <input
          type="range"
          aria-label={text.timeOfDay}
          aria-valuetext={momentText(view.clock, timeGps)}
          min={0}
          max={SECONDS_PER_DAY}
          step={STEP_SECONDS}
          value={timeGps - startGps}
          disabled={!day}
          onChange={({ target }) =>
            day &&
            jumpTo(Math.max(day.firstGps, Math.min(day.lastGps, startGps + target.valueAsNumber)))
          }
        />
        <i />
      </div>
      <div className={styles.modes}>
        <Select
          label={text.clock}
          hideLabel
          value={view.clock}
          options={CLOCKS.map((value) => ({
            value,
            label:
              value === "local"
                ? `${text.clocks.local} (${clockName(value, timeGps)})`
                : text.clocks[value],
          }))}
          onChange={(clock) => setUrlParameters({ clock })}
        />
        <button
          type="button"
          className="button"
          title={text.latestHint}
          aria-pressed={following}
          onClick={() => jumpTo(following ? timeGps : null)}
        >
          {text.latest}
        </button>
      </div>
    </section>
  );
}
