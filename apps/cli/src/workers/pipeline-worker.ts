import { pipelineTasks, serveTasks } from "@ionoscope/pipeline";

export default serveTasks(pipelineTasks);
