import { readFileSync, readlinkSync } from "node:fs";
import { hostname } from "node:os";
import { errorCodeOf } from "../archive-error";

function pidSpace(): string {
  try {
    const boot = readFileSync("/proc/sys/kernel/random/boot_id", "utf8").trim();
    return `${boot} ${readlinkSync("/proc/self/ns/pid")}`;
  } catch {
    return "";
  }
}

/** Processes with the same value see each other's pids. Containers can share a host name. */
export const WORKER_HOST = `${hostname()} ${pidSpace()}`.trim();

/** Lets the job of a process that was killed here go on at once, without its lease running out. */
export function isKnownDead(host: string | null, pid: number | null): boolean {
  if (host !== WORKER_HOST || pid === null) return false;
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return errorCodeOf(error) === "ESRCH";
  }
}
