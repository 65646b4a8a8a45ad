import { apiTasks } from "@ionoscope/api/tasks";
import { archiveTasks } from "@ionoscope/archive";
import { serveTasks } from "@ionoscope/pipeline";

export default serveTasks({ ...archiveTasks, ...apiTasks });
