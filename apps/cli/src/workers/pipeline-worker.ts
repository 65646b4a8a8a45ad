import { loadFileCommands } from "../compiled-bundle";

export default loadFileCommands().exports.servePipelineTasks;
