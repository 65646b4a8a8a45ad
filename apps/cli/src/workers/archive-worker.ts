import { archiveTasks } from "@ionoscope/archive";
import { serveTasks } from "@ionoscope/pipeline";

export default serveTasks(archiveTasks);
