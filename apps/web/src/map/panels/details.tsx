import { type ReactElement, type ReactNode, useEffect } from "react";
import { IconButton, SimulatedBadge } from "../../shell/controls";
import { useMessages } from "../../shell/language";
import { mapMessages } from "../map-messages";
import { showStation } from "../view";
import styles from "./panels.module.css";

const close = (): void => showStation(null);

/** The panel for what was clicked. Escape closes it. */
export function Details(props: {
  title: string;
  subtitle: string;
  simulated: boolean;
  children: ReactNode;
}): ReactElement {
  const text = useMessages(mapMessages);
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === "Escape" && !document.querySelector(":popover-open")) close();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
  return (
    <section className={`card ${styles.details}`} aria-label={props.title} data-details>
      <header>
        <div>
          <h2>{props.title}</h2>
          <p className="label">{props.subtitle}</p>
        </div>
        {props.simulated && <SimulatedBadge />}
        <IconButton icon="close" label={text.close} onClick={close} />
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and so the keyboard must reach it */}
      <div tabIndex={0}>{props.children}</div>
    </section>
  );
}
