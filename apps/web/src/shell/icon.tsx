import type { ReactElement } from "react";

const PATHS = {
  play: "M6.5 4.5v11l9-5.5z",
  pause: "M6 4.5h2v11H6zM12 4.5h2v11h-2z",
  left: "M12 5l-5 5 5 5",
  right: "M8 5l5 5-5 5",
  close: "M5 5l10 10M15 5L5 15",
  plus: "M10 4.5v11M4.5 10h11",
  minus: "M4.5 10h11",
  frame: "M4 7.5V4h3.5M12.5 4H16v3.5M16 12.5V16h-3.5M7.5 16H4v-3.5M10 10h.01",
  layers: "M10 3l7 4-7 4-7-4zM3 10.2l7 4 7-4M3 13.4l7 4 7-4",
  calendar: "M3.5 5h13v11.5h-13zM3.5 8.5h13M7 3v3M13 3v3",
  moon: "M16.5 11.8A6.8 6.8 0 1 1 8.2 3.5a5.6 5.6 0 0 0 8.3 8.3z",
  sun: "M10 7a3 3 0 1 0 0 6 3 3 0 0 0 0-6zM10 2.5V4M10 16v1.5M2.5 10H4M16 10h1.5M4.7 4.7l1 1M14.3 14.3l1 1M4.7 15.3l1-1M14.3 5.7l1-1",
  external: "M8.5 4.5h-4v11h11v-4M11.5 4h4.5v4.5M16 4l-6.5 6.5",
  warning: "M10 3.5l7.5 13h-15zM10 8.5v3.5M10 14.2h.01",
  check: "M4.5 10.5l3.5 3.5 7.5-8",
  trash: "M4 6h12M8 6V3.8h4V6M5.5 6l.7 10.2h7.6L14.5 6",
  download: "M10 3.5v9M6.5 9l3.5 3.5L13.5 9M4 16h12",
  upload: "M10 12.5v-9M6.5 7L10 3.5 13.5 7M4 16h12",
};

/** Decoration only: the control round it carries the name. */
export function Icon({ name }: { name: keyof typeof PATHS }): ReactElement {
  const solid = name === "play" || name === "pause";
  return (
    <svg
      className="icon"
      viewBox="0 0 20 20"
      aria-hidden="true"
      fill={solid ? "currentColor" : "none"}
    >
      <path d={PATHS[name]} />
    </svg>
  );
}
