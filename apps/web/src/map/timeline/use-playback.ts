import { useEffect, useEffectEvent } from "react";
import { useStore } from "../../shell/store";
import { playing } from "../playing";
import type { ViewedDay } from "../use-viewed-day";
import { showTime } from "../view";
import { steppedTime } from "./stepped-time";

/** A day takes 48 seconds. */
const PLAYED_SECONDS_PER_MS = 1.8;
/** After a stall, such as a hidden tab, play goes on from where it was. */
const LONGEST_FRAME_MS = 250;

export const STEP_SECONDS = 300;

/** Stops playing and moves by whole steps. */
export function stepTime({ timeGps, day, network }: ViewedDay, stepSeconds: number): void {
  playing.set(false);
  if (day) showTime(steppedTime(timeGps, stepSeconds, day, network.days));
}

const KEY_DIRECTIONS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };
const CODE_DIRECTIONS: Record<string, number> = { Comma: -1, Period: 1 };

/** Plays the day round and round, and lets the keyboard start, stop and step it. */
export function usePlayback(viewed: ViewedDay, waiting: boolean): void {
  const running = useStore(playing) && !waiting;
  const advance = useEffectEvent((elapsedMs: number) => {
    const { day, timeGps } = viewed;
    if (!day) return;
    const nextGps = timeGps + PLAYED_SECONDS_PER_MS * Math.min(elapsedMs, LONGEST_FRAME_MS);
    showTime(nextGps > day.lastGps || nextGps < day.firstGps ? day.firstGps : nextGps);
  });
  useEffect(() => {
    if (!running) return;
    let lastMs: number | undefined;
    let frame = requestAnimationFrame(function tick(nowMs) {
      frame = requestAnimationFrame(tick);
      if (playing.get()) advance(nowMs - (lastMs ?? nowMs));
      lastMs = nowMs;
    });
    return () => cancelAnimationFrame(frame);
  }, [running]);

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const within = (selector: string): boolean =>
      Boolean((event.target as Element).closest?.(selector));
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (within("select, [popover], input:not([type=range], [type=radio])")) return;
    // The map pans with the arrows, and radio buttons move with them.
    const arrow = within("canvas, [type=radio]") ? undefined : KEY_DIRECTIONS[event.key];
    const direction = arrow ?? CODE_DIRECTIONS[event.code];
    if (direction) stepTime(viewed, direction * (event.shiftKey ? 3600 : STEP_SECONDS));
    else if (event.key === " " && !within("button, a")) playing.set(!playing.get());
    else return;
    event.preventDefault();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, []);
}
