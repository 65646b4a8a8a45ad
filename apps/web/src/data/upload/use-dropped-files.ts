import { useEffect, useEffectEvent, useState } from "react";

/** In a folder, names such as .DS_Store are the system's and not the user's. */
export const isHidden = (name: string): boolean => name.startsWith(".");

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    return [
      await new Promise<File>((found, failed) =>
        (entry as FileSystemFileEntry).file(found, failed),
      ),
    ];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  // A folder is listed a hundred entries at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((found, failed) =>
      reader.readEntries(found, failed),
    );
    if (entries.length === 0) return files;
    const inside = await Promise.all(entries.filter(({ name }) => !isHidden(name)).map(filesIn));
    files.push(...inside.flat());
  }
}

async function filesOf({ items }: DataTransfer): Promise<File[]> {
  const found = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    const itself = file ? [file] : [];
    // A folder that cannot be listed is passed on as it is, so that it fails in sight.
    return entry?.isDirectory ? filesIn(entry).catch(() => itself) : itself;
  });
  return (await Promise.all(found)).flat();
}

/**
 * Takes files and folders that are dropped anywhere on the page, since a near miss would make the
 * browser leave it. Tells whether some are being held over it.
 */
export function useDroppedFiles(onFiles: (files: File[]) => void): boolean {
  const [depth, setDepth] = useState(0);
  const take = useEffectEvent(onFiles);
  useEffect(() => {
    const listening = new AbortController();
    const handlers = {
      dragenter: () => setDepth((last) => last + 1),
      dragleave: () => setDepth((last) => Math.max(0, last - 1)),
      dragover: () => {},
      drop: (transfer: DataTransfer) => {
        setDepth(0);
        filesOf(transfer).then(take);
      },
    };
    for (const type of Object.keys(handlers) as (keyof typeof handlers)[]) {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        handlers[type](event.dataTransfer);
      };
      addEventListener(type, listener, { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return depth > 0;
}
