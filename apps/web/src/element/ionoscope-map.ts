import {
  type Events,
  type FrameMessage,
  type Methods,
  NETWORK_BOUND_OPTIONS,
  type ParentMessage,
  type PointAnswer,
  type PointQuery,
  VIEW_OPTIONS,
  type ViewOptions,
} from "./protocol";

/** The script lies at the root of the server that it shows, base path included. */
const scriptUrl = (document.currentScript as HTMLScriptElement | null)?.src ?? location.href;
/** A browser tells nobody when it refuses a frame, so silence has to count as the refusal. */
const SILENCE_MS = 30_000;

const STYLE =
  ":host{display:block;height:520px}:host([hidden]){display:none}" +
  ':host([widget="status"]){max-width:340px;height:300px}' +
  "iframe{display:block;width:100%;height:100%;border:0;border-radius:inherit}";

interface Call {
  message: ParentMessage;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

class IonoscopeMap extends HTMLElement {
  static observedAttributes = [...VIEW_OPTIONS, "server", "widget", "title"];

  private readonly frame = document.createElement("iframe");
  private readonly calls = new Map<number, Call>();
  private lastId = 0;
  /** The frame's origin, while the element is in a document. */
  private origin?: string;
  private connected = false;
  private failure?: Error;
  private silence?: ReturnType<typeof setTimeout>;

  constructor() {
    super();
    const style = document.createElement("style");
    style.textContent = STYLE;
    this.attachShadow({ mode: "open" }).append(style, this.frame);
    this.frame.addEventListener("load", () => {
      clearTimeout(this.silence);
      if (!this.connected) this.silence = setTimeout(() => this.giveUp(), SILENCE_MS);
    });
  }

  connectedCallback(): void {
    addEventListener("message", this.receive);
    this.load();
  }

  disconnectedCallback(): void {
    removeEventListener("message", this.receive);
    clearTimeout(this.silence);
    this.origin = undefined;
    this.connected = false;
    this.rejectCalls(new Error("The map was taken out of the page."));
  }

  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (!this.origin || old === value) return;
    if (name === "title") this.nameFrame();
    else if (name === "server" || name === "widget") this.load();
    else {
      // A new network clears these, and a framework may have set their attributes just before it.
      const kept = name === "network" ? this.attributesAmong(NETWORK_BOUND_OPTIONS) : {};
      this.setView({ ...kept, [name]: value }).catch(({ message }) =>
        this.emit("error", { message }),
      );
    }
  }

  getView(): Promise<ViewOptions> {
    return this.call("getView");
  }

  setView(options: ViewOptions): Promise<void> {
    return this.call("setView", options);
  }

  play(): Promise<void> {
    return this.call("play");
  }

  pause(): Promise<void> {
    return this.call("pause");
  }

  queryPoint(query: PointQuery): Promise<PointAnswer> {
    return this.call("queryPoint", query);
  }

  setToken(token: string | null): Promise<void> {
    return this.call("setToken", token);
  }

  private attributesAmong(names: readonly string[]): Record<string, string> {
    const given = [...this.attributes].filter(({ name }) => names.includes(name));
    return Object.fromEntries(given.map(({ name, value }) => [name, value]));
  }

  private nameFrame(): void {
    this.frame.title = this.title || "Ionoscope";
  }

  private load(): void {
    const server = this.getAttribute("server")?.replace(/\/*$/, "/");
    const page = this.getAttribute("widget") === "status" ? "embed/status/" : "embed/";
    const url = new URL(page, server ? new URL(server, document.baseURI) : scriptUrl);
    url.search = String(new URLSearchParams(this.attributesAmong(VIEW_OPTIONS)));
    if (this.connected) this.rejectCalls(new Error("The map was loaded anew."));
    this.connected = false;
    this.failure = undefined;
    this.origin = url.origin;
    this.nameFrame();
    this.frame.src = url.href;
  }

  /** Calls made before the frame has answered wait for it. */
  private call<Result>(method: keyof Methods, given: unknown = null): Promise<Result> {
    if (this.failure) return Promise.reject(this.failure);
    return new Promise((resolve, reject) => {
      // A plain copy: postMessage refuses the proxies that Vue keeps its state in.
      const argument: unknown = JSON.parse(JSON.stringify(given));
      const message: ParentMessage = { ionoscope: "call", id: ++this.lastId, method, argument };
      this.calls.set(message.id, { message, resolve: resolve as Call["resolve"], reject });
      if (this.connected) this.send(message);
    });
  }

  private send(message: ParentMessage): void {
    if (this.origin) this.frame.contentWindow?.postMessage(message, this.origin);
  }

  private readonly receive = ({
    source,
    origin,
    data,
  }: MessageEvent<FrameMessage | null>): void => {
    if (source !== this.frame.contentWindow || origin !== this.origin) return;
    if (data?.ionoscope === "hello") this.send({ ionoscope: "connect" });
    if (data?.ionoscope === "answer") {
      const call = this.calls.get(data.id);
      this.calls.delete(data.id);
      if (data.error === undefined) call?.resolve(data.result);
      else call?.reject(new Error(data.error));
    }
    if (data?.ionoscope !== "event") return;
    if (data.name === "ready") {
      clearTimeout(this.silence);
      this.connected = true;
      this.failure = undefined;
      for (const { message } of this.calls.values()) this.send(message);
    }
    this.emit(data.name, data.detail);
  };

  private giveUp(): void {
    const message = `${this.origin} does not answer. Is it running, and is ${location.origin} among its allowed parents?`;
    this.failure = new Error(message);
    this.rejectCalls(this.failure);
    this.emit("error", { message });
  }

  private rejectCalls(error: Error): void {
    for (const { reject } of this.calls.values()) reject(error);
    this.calls.clear();
  }

  private emit(name: keyof Events, detail: Events[keyof Events]): void {
    this.dispatchEvent(
      new CustomEvent(`ionoscope-${name}`, { detail, bubbles: true, composed: true }),
    );
  }
}

if (!customElements.get("ionoscope-map")) customElements.define("ionoscope-map", IonoscopeMap);
