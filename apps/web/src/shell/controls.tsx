import { type ComponentProps, type ReactElement, useId } from "react";
import { Icon } from "./icon";
import { useMessages } from "./language";
import { shellMessages } from "./shell-messages";

interface ChoiceProps<Value extends string> {
  label: string;
  value: Value;
  options: readonly { value: Value; label: string; disabled?: boolean }[];
  onChange(value: Value): void;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  className?: string;
}

export function Select<Value extends string>(props: ChoiceProps<Value>): ReactElement {
  const id = useId();
  return (
    <div className={`field ${props.className ?? ""}`}>
      <label htmlFor={id} className={props.hideLabel ? "visually-hidden" : "label"}>
        {props.label}
      </label>
      <select
        id={id}
        value={props.value}
        onChange={(event) => props.onChange(event.target.value as Value)}
      >
        {props.options.map(({ value, label, disabled }) => (
          <option key={value} value={value} disabled={disabled}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
}

/** A few choices side by side: radio buttons, for the keyboard and for screen readers. */
export function Segmented<Value extends string>(props: ChoiceProps<Value>): ReactElement {
  const name = useId();
  return (
    <fieldset className={`field ${props.className ?? ""}`}>
      <legend className={props.hideLabel ? "visually-hidden" : "label"}>{props.label}</legend>
      <div className="segmented">
        {props.options.map(({ value, label, disabled }) => (
          <label key={value}>
            <input
              type="radio"
              name={name}
              checked={value === props.value}
              disabled={disabled}
              onChange={() => props.onChange(value)}
            />
            <span>{label}</span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}

type IconButtonProps = { icon: ComponentProps<typeof Icon>["name"]; label: string };

export function IconButton({
  icon,
  label,
  className = "",
  ...button
}: IconButtonProps & ComponentProps<"button">): ReactElement {
  return (
    <button
      type="button"
      className={`icon-button ${className}`}
      aria-label={label}
      title={label}
      {...button}
    >
      <Icon name={icon} />
    </button>
  );
}

export function SimulatedBadge(): ReactElement {
  const text = useMessages(shellMessages);
  return (
    <span className="badge warning" title={text.simulatedHint}>
      {text.simulated}
    </span>
  );
}
