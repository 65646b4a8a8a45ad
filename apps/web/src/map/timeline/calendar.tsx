import {
  dayOfYear,
  formatGpsDate,
  type GpsSeconds,
  parseGpsTime,
  SECONDS_PER_DAY,
} from "@ionoscope/gnss";
import { type ReactElement, useId, useRef, useState } from "react";
import { IconButton, Select } from "../../shell/controls";
import { Icon } from "../../shell/icon";
import { LOCALES, useLanguage, useMessages } from "../../shell/language";
import { mapMessages } from "../map-messages";
import styles from "./calendar.module.css";

interface Props {
  /** The GPS dates that have data, ascending. */
  days: string[];
  /** The day on show. */
  startGps: GpsSeconds;
  onPick(dayGps: GpsSeconds): void;
}

/** A button that opens the month. */
export function Calendar({ label, onPick, ...props }: Props & { label: string }): ReactElement {
  const text = useMessages(mapMessages);
  const id = useId();
  const popover = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" className={styles.opener} popoverTarget={id} title={text.calendar}>
        {label}
        <Icon name="calendar" />
      </button>
      <div
        ref={popover}
        id={id}
        popover="auto"
        role="dialog"
        aria-label={text.calendar}
        className={`card ${styles.calendar}`}
        onBeforeToggle={(event) => setOpen(event.newState === "open")}
      >
        {open && (
          <Month
            {...props}
            onPick={(dayGps) => {
              popover.current?.hidePopover();
              onPick(dayGps);
            }}
          />
        )}
      </div>
    </>
  );
}

/** Any Monday: the week's names are counted from it. */
const MONDAY_MS = Date.UTC(2024, 0, 1);

function Month({ days, startGps, onPick }: Props): ReactElement {
  const text = useMessages(mapMessages);
  const locale = LOCALES[useLanguage()];
  const shown = formatGpsDate(startGps);
  const [month, setMonth] = useState(shown.slice(0, 7));
  const months = [...new Set([shown, ...days].map((date) => date.slice(0, 7)))].sort();
  const place = months.indexOf(month);
  const monthName = new Intl.DateTimeFormat(locale, {
    year: "numeric",
    month: "long",
    timeZone: "UTC",
  });
  const weekdayName = new Intl.DateTimeFormat(locale, { weekday: "narrow", timeZone: "UTC" });
  const firstGps = parseGpsTime(`${month}-01`);
  const dates = Array.from({ length: 31 }, (_, day) =>
    formatGpsDate(firstGps + day * SECONDS_PER_DAY),
  );
  const firstColumn = new Date(`${month}-01`).getUTCDay() || 7;
  return (
    <>
      <header>
        <IconButton
          icon="left"
          label={text.earlierMonth}
          disabled={place === 0}
          onClick={() => setMonth(months[place - 1])}
        />
        <Select
          label={text.month}
          hideLabel
          value={month}
          options={months.map((value) => ({
            value,
            label: monthName.format(new Date(`${value}-01`)),
          }))}
          onChange={setMonth}
        />
        <IconButton
          icon="right"
          label={text.laterMonth}
          disabled={place === months.length - 1}
          onClick={() => setMonth(months[place + 1])}
        />
      </header>
      <div className={styles.days}>
        {[0, 1, 2, 3, 4, 5, 6].map((day) => (
          <span key={day} aria-hidden="true">
            {weekdayName.format(MONDAY_MS + day * SECONDS_PER_DAY * 1000)}
          </span>
        ))}
        {dates
          .filter((date) => date.startsWith(month))
          .map((date, index) => (
            <button
              type="button"
              key={date}
              style={index === 0 ? { gridColumn: firstColumn } : undefined}
              title={date}
              aria-current={date === shown ? "date" : undefined}
              disabled={!days.includes(date)}
              onClick={() => onPick(parseGpsTime(date))}
            >
              {index + 1}
            </button>
          ))}
      </div>
      <p className="label">{text.dayOfYear(dayOfYear(startGps))}</p>
    </>
  );
}
