import { type ChangeEvent, type ReactElement, useRef } from "react";
import { Icon } from "../../shell/icon";
import { useMessages } from "../../shell/language";
import { useServerConfig } from "../../shell/server-gate";
import { formatBytes } from "../format-bytes";
import styles from "./upload.module.css";
import { uploadMessages } from "./upload-messages";
import { isHidden, useDroppedFiles } from "./use-dropped-files";

export function DropZone({ onFiles }: { onFiles(files: File[]): void }): ReactElement {
  const text = useMessages(uploadMessages);
  const { uploadLimitBytes } = useServerConfig();
  const isHeldOver = useDroppedFiles(onFiles);
  const filePicker = useRef<HTMLInputElement>(null);
  const folderPicker = useRef<HTMLInputElement>(null);

  function picked({ target }: ChangeEvent<HTMLInputElement>): void {
    const files = [...(target.files ?? [])];
    onFiles(files.filter((file) => !file.webkitRelativePath.split("/").slice(1).some(isHidden)));
    // Otherwise the same files could not be picked again.
    target.value = "";
  }
  return (
    <div className={styles.zone} data-active={isHeldOver}>
      <Icon name="upload" />
      <b>{text.drop}</b>
      <div className="row">
        <button
          type="button"
          className="button primary"
          onClick={() => filePicker.current?.click()}
        >
          {text.chooseFiles}
        </button>
        <button type="button" className="button" onClick={() => folderPicker.current?.click()}>
          {text.chooseFolder}
        </button>
      </div>
      <small>{text.takes(formatBytes(uploadLimitBytes))}</small>
      <input ref={filePicker} type="file" multiple hidden onChange={picked} />
      <input ref={folderPicker} type="file" hidden onChange={picked} {...{ webkitdirectory: "" }} />
    </div>
  );
}
