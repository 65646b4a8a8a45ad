import { addBackupCommand } from "./commands/backup";
import { addExportCommand } from "./commands/export";
import { addFitCommand } from "./commands/fit";
import { addIngestCommand } from "./commands/ingest";
import { addInspectCommand } from "./commands/inspect";
import { addMigrateCommand } from "./commands/migrate";
import { addReportCommand } from "./commands/report";
import { addRestoreCommand } from "./commands/restore";
import { addServeCommand } from "./commands/serve";
import { addSimulateCommand } from "./commands/simulate";
import { addTecCommand } from "./commands/tec";
import { addValidateCommand } from "./commands/validate";
import { addWorkerCommand } from "./commands/worker";
import { runProgram } from "./run-program";

// In the order of the help text.
await runProgram([
  addServeCommand,
  addInspectCommand,
  addTecCommand,
  addFitCommand,
  addValidateCommand,
  addReportCommand,
  addSimulateCommand,
  addIngestCommand,
  addExportCommand,
  addWorkerCommand,
  addBackupCommand,
  addRestoreCommand,
  addMigrateCommand,
]);
