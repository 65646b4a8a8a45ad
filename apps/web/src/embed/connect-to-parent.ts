import type { FrameMessage, ParentMessage } from "../element/protocol";
import { viewOf } from "../map/view";
import { urlParameters } from "../shell/url-state";
import { frameMethods } from "./frame-methods";

/** Playing changes the view at every frame; the parent hears of it this often at most. */
const REPORT_INTERVAL_MS = 100;

type Send = (message: FrameMessage) => void;

async function answer(
  { id, method, argument }: ParentMessage & { ionoscope: "call" },
  send: Send,
): Promise<void> {
  try {
    if (!Object.hasOwn(frameMethods, method)) throw new Error(`There is no method "${method}".`);
    send({ ionoscope: "answer", id, result: await frameMethods[method](argument as never) });
  } catch (error) {
    send({ ionoscope: "answer", id, error: (error as Error).message });
  }
}

/** Tells the parent of each change of view and selection. Returns what stops it. */
function reportChanges(send: Send): () => void {
  let reported = urlParameters.get();
  let pending = false;
  const report = (): void => {
    const [before, now] = [reported, urlParameters.get()];
    pending = false;
    reported = now;
    const { point, station } = viewOf(now);
    send({ ionoscope: "event", name: "viewchange", detail: frameMethods.getView() });
    if (station && now.get("station") !== before.get("station")) {
      send({ ionoscope: "event", name: "stationselect", detail: { station } });
    }
    if (point && now.get("point") !== before.get("point")) {
      frameMethods.queryPoint(point).then(
        (detail) => send({ ionoscope: "event", name: "pointselect", detail }),
        ({ message }: Error) => send({ ionoscope: "event", name: "error", detail: { message } }),
      );
    }
  };
  return urlParameters.subscribe(() => {
    if (!pending) setTimeout(report, REPORT_INTERVAL_MS);
    pending = true;
  });
}

/** Serves the page that holds this frame, if its origin is allowed. Returns what stops it. */
export function connectToParent(allowedOrigins: string[]): () => void {
  const allowed = new Set([location.origin, ...allowedOrigins]);
  let stopReporting: (() => void) | undefined;
  const receive = ({ source, origin, data }: MessageEvent<ParentMessage | null>): void => {
    // A page without an origin, such as a local file, cannot be addressed by one.
    const open = allowed.has("*");
    if (source !== window.parent || !(open || allowed.has(origin))) return;
    const send: Send = (message) => window.parent.postMessage(message, open ? "*" : origin);
    if (data?.ionoscope === "call") answer(data, send);
    if (data?.ionoscope === "connect") {
      stopReporting?.();
      stopReporting = reportChanges(send);
      send({ ionoscope: "event", name: "ready", detail: frameMethods.getView() });
    }
  };
  addEventListener("message", receive);
  // The parent's origin is not known yet. This is the one message for any origin, and it is empty.
  window.parent.postMessage({ ionoscope: "hello" } satisfies FrameMessage, "*");
  return () => {
    removeEventListener("message", receive);
    stopReporting?.();
  };
}
