import type { ReactElement } from "react";
import styles from "./settings.module.css";

interface SwitchGroupProps<Id extends string> {
  label: string;
  hideLabel?: boolean;
  switches: { id: Id; label?: string; hint?: string; on: boolean; disabled?: boolean }[];
  onSwitch(id: Id, on: boolean): void;
  highlighted?: string | null;
  onHighlight?(id: Id | null): void;
  className?: string;
}

/** Checkboxes, drawn as chips. */
export function SwitchGroup<Id extends string>(props: SwitchGroupProps<Id>): ReactElement {
  const { onHighlight } = props;
  return (
    <fieldset className={`field ${props.className ?? ""}`}>
      <legend className={props.hideLabel ? "visually-hidden" : "label"}>{props.label}</legend>
      <div className={styles.switches}>
        {props.switches.map(({ id, label = id, hint, on, disabled }) => (
          <label
            key={id}
            title={hint}
            data-highlighted={props.highlighted === id}
            onPointerEnter={() => onHighlight?.(id)}
            onPointerLeave={() => onHighlight?.(null)}
          >
            <input
              type="checkbox"
              className="covering-input"
              checked={on}
              disabled={disabled}
              onChange={() => props.onSwitch(id, !on)}
              onFocus={({ target }) => target.matches(":focus-visible") && onHighlight?.(id)}
              onBlur={() => onHighlight?.(null)}
            />
            <span>{label}</span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
