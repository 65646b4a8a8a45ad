import { RequestError } from "../../graphql/request";
import { authorizationHeader } from "../../graphql/token";
import { serverPath } from "../../shell/base-path";

/** A proxy's refusal has a status but not the server's JSON. */
const CODES_BY_STATUS: Record<number, string> = { 413: "PROXY_LIMIT", 429: "RATE_LIMITED" };

/** Uploads one file and gives its id. Not by `fetch`, which cannot tell how much it has sent. */
export function sendFile(
  network: string,
  file: File,
  onProgress: (sentBytes: number) => void,
  signal: AbortSignal,
): Promise<string> {
  return new Promise((stored, failed) => {
    const transfer = new XMLHttpRequest();
    const [networkPart, namePart] = [network, file.name].map(encodeURIComponent);
    transfer.open("PUT", serverPath(`/networks/${networkPart}/files/${namePart}`));
    transfer.responseType = "json";
    const headers = { "content-type": "application/octet-stream", ...authorizationHeader() };
    for (const [name, value] of Object.entries(headers)) transfer.setRequestHeader(name, value);
    transfer.upload.onprogress = ({ loaded }) => onProgress(loaded);
    transfer.onloadend = () => {
      const { status, response } = transfer;
      if (status === 202 && response?.id) return stored(response.id);
      const code = response?.error?.code ?? CODES_BY_STATUS[status] ?? "OFFLINE";
      failed(new RequestError(code, response?.error?.message ?? `HTTP ${status}`));
    };
    signal.addEventListener("abort", () => transfer.abort());
    transfer.send(file);
  });
}
