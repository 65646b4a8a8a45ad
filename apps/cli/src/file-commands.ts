// The commands that scripts run once per file, where start-up time counts. See main.ts.
import { addFitCommand } from "./commands/fit";
import { addInspectCommand } from "./commands/inspect";
import { addTecCommand } from "./commands/tec";
import { runProgram } from "./run-program";

void runProgram([addInspectCommand, addTecCommand, addFitCommand]);
