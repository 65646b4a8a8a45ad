import { type ReactElement, useId, useRef, useState } from "react";
import { Icon } from "../shell/icon";
import { useMessages } from "../shell/language";
import styles from "./data.module.css";
import { downloadMessages } from "./download-messages";

export function CopyField({ label, value }: { label: string; value: string }): ReactElement {
  const text = useMessages(downloadMessages);
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();
  async function copy(): Promise<void> {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(value);
      setCopied(value);
    } catch {
      // Plain HTTP, the rule on closed networks, has no clipboard API.
      if (document.execCommand("copy")) setCopied(value);
    }
  }
  return (
    <div className="field">
      <label className="label" htmlFor={id}>
        {label}
      </label>
      <div className={styles.copy}>
        <input
          id={id}
          ref={input}
          readOnly
          value={value}
          onFocus={({ target }) => target.select()}
        />
        <button type="button" className="button" aria-live="polite" onClick={copy}>
          {copied === value && <Icon name="check" />}
          {copied === value ? text.copied : text.copy}
        </button>
      </div>
    </div>
  );
}
