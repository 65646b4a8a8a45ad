import { type ReactElement, useState } from "react";
import { NUMBER_SETTINGS, type NumberSetting, numberFromText } from "../study-view";

/** Takes a typed value on Enter or on leaving, since each value starts a refit. */
export function NumberField(props: {
  name: NumberSetting;
  label: string;
  value: number;
  onChange(value: number): void;
}): ReactElement {
  const { name, value } = props;
  const [draft, setDraft] = useState<string>();
  const commit = (typed: string): void => {
    const wanted = numberFromText(name, typed);
    if (wanted !== undefined && wanted !== value) props.onChange(wanted);
    setDraft(undefined);
  };
  const { min, max, step } = NUMBER_SETTINGS[name];
  return (
    <label className="field" title={`${min}–${max}`}>
      <span className="label">{props.label}</span>
      <input
        type="number"
        {...{ min, max, step }}
        value={draft ?? value}
        onChange={({ target, nativeEvent }) =>
          // The arrows of a whole number give a finished value; their event has no input type.
          step === 1 && !(nativeEvent as InputEvent).inputType
            ? commit(target.value)
            : setDraft(target.value)
        }
        onBlur={({ target }) => commit(target.value)}
        onKeyDown={({ key, currentTarget }) => {
          if (key === "Enter" && currentTarget.reportValidity()) commit(currentTarget.value);
        }}
      />
    </label>
  );
}
