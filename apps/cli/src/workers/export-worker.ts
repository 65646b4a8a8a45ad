import { answerWithChunks, writeExport } from "@ionoscope/api/exports";
import { lowerThreadPriority } from "../serving/lower-thread-priority";

lowerThreadPriority();
answerWithChunks(writeExport);
