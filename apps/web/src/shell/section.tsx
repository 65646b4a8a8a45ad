import { type ReactElement, type ReactNode, useId } from "react";
import styles from "./section.module.css";

interface SectionProps {
  title: string;
  /** To scroll to it by. */
  id?: string;
  /** What the section shows, and how to read it. */
  note?: ReactNode;
  /** Controls, beside the title. */
  actions?: ReactNode;
  /** Its content is out of date, and the new is on its way. */
  busy?: boolean;
  className?: string;
  children: ReactNode;
}

/** A titled card on a page that scrolls. */
export function Section(props: SectionProps): ReactElement {
  const id = useId();
  return (
    <section
      id={props.id}
      className={`card ${styles.section} ${props.className ?? ""}`}
      aria-labelledby={id}
      aria-busy={props.busy ?? false}
    >
      <header>
        <h2 id={id}>{props.title}</h2>
        {props.actions && <div className="row">{props.actions}</div>}
        {props.note && <p className="muted">{props.note}</p>}
      </header>
      {props.children}
    </section>
  );
}

export function PageHeading(props: {
  title: string;
  lead: string;
  badge?: ReactNode;
  children?: ReactNode;
}): ReactElement {
  return (
    <header className={styles.heading}>
      <div>
        <div className="row">
          <h1>{props.title}</h1>
          {props.badge}
        </div>
        <p className="muted">{props.lead}</p>
      </div>
      {props.children}
    </header>
  );
}

/** Lets a wide table scroll by itself, also from the keyboard. */
export function Scroller({
  label,
  children,
}: {
  label: string;
  children: ReactNode;
}): ReactElement {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll it
    // biome-ignore lint/a11y/useSemanticElements: it holds no form controls
    <div className={styles.scroller} role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}
