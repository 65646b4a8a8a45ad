import { type ReactElement, useEffect, useEffectEvent, useId, useState } from "react";
import { useMessages } from "../../shell/language";
import { Section } from "../../shell/section";
import { useServerConfig } from "../../shell/server-gate";
import { createStore, useStore } from "../../shell/store";
import { showNetwork } from "../network-list";
import type { NetworkOverview } from "../use-overview";
import { DropZone } from "./drop-zone";
import { TokenField } from "./token-field";
import styles from "./upload.module.css";
import { uploadMessages } from "./upload-messages";
import { UploadProgress } from "./upload-progress";
import { addUploads, advanceUploads, isPending, uploads } from "./upload-queue";
import { useDroppedFiles } from "./use-dropped-files";

const NETWORK_ID = /^[\p{L}\p{N}][\p{L}\p{N}._-]{0,63}$/u;
const FIRST_NETWORK = "my-network";

/**
 * The network that the user typed, and the one that the files under way were given for, whichever
 * the page shows meanwhile. Outside React like the queue: on a private server a new token starts the page afresh.
 */
const destination = createStore<{ typed?: string; pinned?: string }>(() => ({}));

interface UploadPanelProps {
  networks: NetworkOverview[];
  /** Where files go unless the user names another network. */
  suggested: string | null;
  /** Undefined while the token is being checked. */
  canWrite?: boolean;
  onChange(): void;
}

export function UploadPanel(props: UploadPanelProps): ReactElement {
  return useServerConfig().writesEnabled ? <UploadForm {...props} /> : <WritesOff />;
}

function WritesOff(): ReactElement {
  const text = useMessages(uploadMessages);
  useDroppedFiles(() => {});
  return (
    <Section title={text.writesOff}>
      <div className={styles.commands}>
        <p className="muted">{text.writesOffHint}</p>
        <code>IONOSCOPE_TOKEN=your-secret ionoscope serve</code>
        <p className="muted">{text.ingestHint}</p>
        <code>ionoscope ingest FOLDER --network {FIRST_NETWORK}</code>
      </div>
    </Section>
  );
}

function UploadForm({ networks, suggested, canWrite, onChange }: UploadPanelProps): ReactElement {
  const text = useMessages(uploadMessages);
  const { uploadLimitBytes } = useServerConfig();
  const id = useId();
  const queue = useStore(uploads);
  const { typed, pinned } = useStore(destination);
  const [isTyping, setTyping] = useState(false);
  const isUnderWay = queue.some(isPending);

  const target = (typed ?? (isUnderWay ? pinned : suggested) ?? FIRST_NETWORK).trim();
  const isValid = NETWORK_ID.test(target);
  const isSending = queue.some(({ stage }) => stage === "sending");

  useEffect(() => {
    if (canWrite && isValid && !isTyping && queue.some(isPending)) advanceUploads(target);
  }, [queue, canWrite, isValid, isTyping, target]);

  // The page turns to the network once it has taken a file, and looks again when all are in.
  const arrivedAt = queue.findLast(({ stage }) => stage === "stored")?.network;
  const show = useEffectEvent((network: string) => {
    showNetwork(network);
    onChange();
  });
  // biome-ignore lint/correctness/useExhaustiveDependencies: it runs again when the last file is in
  useEffect(() => {
    if (arrivedAt) show(arrivedAt);
  }, [arrivedAt, isUnderWay, queue.length]);

  useEffect(() => {
    if (!isSending) return;
    const hold = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", hold);
    return () => removeEventListener("beforeunload", hold);
  }, [isSending]);

  function take(files: File[]): void {
    destination.set({ typed, pinned: target });
    setTyping(false);
    addUploads(files, uploadLimitBytes);
  }
  const known = networks.find((network) => network.id === target);
  const hint = known ? text.addsTo(known.name) : text.creates;
  return (
    <Section title={text.title} className={styles.panel}>
      <div className={styles.fields}>
        <TokenField canWrite={canWrite} />
        <div className="field">
          <label className="label" htmlFor={id}>
            {text.network}
          </label>
          <input
            id={id}
            list={`${id}-known`}
            value={typed ?? target}
            disabled={isSending}
            spellCheck={false}
            autoCapitalize="off"
            aria-invalid={!isValid}
            aria-describedby={`${id}-hint`}
            onChange={(event) => {
              destination.set({ typed: event.target.value, pinned });
              setTyping(true);
            }}
            onBlur={() => setTyping(false)}
            onKeyDown={({ key }) => key === "Enter" && setTyping(false)}
          />
          <datalist id={`${id}-known`}>
            {networks.map((network) => (
              <option key={network.id} value={network.id} />
            ))}
          </datalist>
          <small id={`${id}-hint`} data-tone={isValid ? undefined : "bad"}>
            {isValid ? hint : text.badId}
          </small>
        </div>
      </div>
      <DropZone onFiles={take} />
      {queue.length > 0 && (
        <UploadProgress
          queue={queue}
          networks={networks}
          blocked={canWrite ? (isValid ? undefined : text.needsId) : text.needsToken}
        />
      )}
    </Section>
  );
}
