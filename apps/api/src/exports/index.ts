// An entry point of its own, so that exporting does not load the server.
export { ApiError } from "../graphql/api-error";
export { parseExportRequest } from "./export-request";
export { answerWithChunks } from "./export-threads";
export { planExport } from "./plan-export";
export { writeExport } from "./write-export";
