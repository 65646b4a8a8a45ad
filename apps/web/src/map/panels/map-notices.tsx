import type { ReactElement } from "react";
import { useMessages } from "../../shell/language";
import { ErrorText } from "../../shell/server-text";
import { shellMessages } from "../../shell/shell-messages";
import { FRAME_STEP_SECONDS } from "../data/frames";
import type { SceneState } from "../data/use-scene";
import styles from "../map.module.css";
import { mapMessages } from "../map-messages";
import type { ViewedDay } from "../use-viewed-day";
import { showTime } from "../view";

/** Short messages over the map, which stays usable under them. */
export function MapNotices(props: {
  viewed: ViewedDay;
  state: SceneState;
  loading: boolean;
  basemapFailed: boolean;
}): ReactElement {
  const text = useMessages(mapMessages);
  const shellText = useMessages(shellMessages);
  const { dayQuery, centre, day, date, timeGps } = props.viewed;
  const failures = [dayQuery, ...props.state.queries, centre].filter(({ error }) => error);
  const error = failures[0]?.error;
  const outsideData =
    day &&
    (timeGps < day.firstGps - FRAME_STEP_SECONDS || timeGps > day.lastGps + FRAME_STEP_SECONDS);
  return (
    <div className={styles.notices} aria-live="polite">
      {props.loading && (
        <div className={`card ${styles.waiting}`}>
          <span className="spinner" />
          {shellText.loading}
        </div>
      )}
      {error && (
        <div className="card" role="alert">
          <p>
            <ErrorText error={error} />
          </p>
          <button
            type="button"
            className="button"
            onClick={() => {
              for (const { reload } of failures) reload();
            }}
          >
            {shellText.retry}
          </button>
        </div>
      )}
      {(dayQuery.data === null || outsideData) && (
        <div className="card">
          {outsideData ? text.noDataNow : text.noData(date)}
          <button type="button" className="button" onClick={() => showTime(null)}>
            {text.showLatest}
          </button>
        </div>
      )}
      {props.state.lacking && <div className="card">{text.lacking[props.state.lacking]}</div>}
      {props.basemapFailed && <div className="card">{text.basemapFailed}</div>}
    </div>
  );
}
