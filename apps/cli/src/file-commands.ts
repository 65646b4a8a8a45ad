// The commands that scripts run once per file, where start-up time counts. See compiled-bundle.ts.
import { pipelineTasks, serveTasks } from "@ionoscope/pipeline";
import { addFitCommand } from "./commands/fit";
import { addInspectCommand } from "./commands/inspect";
import { addTecCommand } from "./commands/tec";
import { runProgram } from "./run-program";

export function runFileCommand(): Promise<void> {
  return runProgram([addInspectCommand, addTecCommand, addFitCommand]);
}

export const servePipelineTasks = serveTasks(pipelineTasks);
