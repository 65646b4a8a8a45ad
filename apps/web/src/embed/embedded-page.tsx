import { type ReactElement, type ReactNode, useEffect } from "react";
import { ServerGate, useServerConfig } from "../shell/server-gate";
import { connectToParent } from "./connect-to-parent";
import styles from "./embed.module.css";

function ParentConnection(): null {
  const { embedParents } = useServerConfig();
  useEffect(
    () => (window.parent === window ? undefined : connectToParent(embedParents)),
    [embedParents],
  );
  return null;
}

/** A page for a frame: no navigation, and a line to the page round it. */
export function EmbeddedPage({ children }: { children: ReactNode }): ReactElement {
  return (
    <main className={styles.page}>
      <ServerGate ungated={<ParentConnection />}>{children}</ServerGate>
    </main>
  );
}
