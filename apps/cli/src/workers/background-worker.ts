import { lowerThreadPriority } from "../serving/lower-thread-priority";

lowerThreadPriority();

export { default } from "./server-worker";
