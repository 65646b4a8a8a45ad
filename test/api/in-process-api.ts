import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ApolloServer } from "@apollo/server";
import { archiveTasks, openArchive } from "@ionoscope/archive";
import { createInlineRunner, pipelineTasks } from "@ionoscope/pipeline";
import { writeSimulation } from "@ionoscope/simulator";
import { createGraphqlService } from "../../apps/api/src/graphql/create-graphql-service";
import { apiTasks } from "../../apps/api/src/tasks/api-tasks";
import { scratchFolder } from "../support/cli";

/** The GraphQL API over a real archive, without HTTP and without threads. */
export async function openApi(location, limits = {}) {
  const archive = await openArchive(location);
  const inline = createInlineRunner({ ...pipelineTasks, ...archiveTasks, ...apiTasks });
  const tasksRun = [];
  const internalErrors = [];
  const service = await createGraphqlService({
    archive,
    runner: {
      ...inline,
      run(name, input, options) {
        tasksRun.push(name);
        return inline.run(name, input, options);
      },
    },
    basePath: "/iono",
    limits,
    onInternalError: (error) => internalErrors.push(error),
  });
  const apollo = new ApolloServer(service.apolloOptions);
  await apollo.start();

  /** As a client would get it: through JSON. */
  async function answer(query, variables = {}, { canWrite = false } = {}) {
    const contextValue = service.contextFor({ canWrite });
    const { body, http } = await apollo.executeOperation({ query, variables }, { contextValue });
    return { status: http.status ?? 200, ...JSON.parse(JSON.stringify(body.singleResult)) };
  }

  return {
    archive,
    service,
    tasksRun,
    internalErrors,
    answer,
    async data(...request) {
      const { data, errors } = await answer(...request);
      if (errors) throw new Error(JSON.stringify(errors), { cause: internalErrors.at(-1) });
      return data;
    },
    /** The first error, with its extensions spread out. */
    async error(...request) {
      const { errors, status } = await answer(...request);
      return errors && { status, message: errors[0].message, ...errors[0].extensions };
    },
    async ingest(networkId, simulation, beforeRefit?) {
      const folder = scratchFolder();
      await writeSimulation(folder, simulation);
      await archive.ensureNetwork(networkId);
      const files = readdirSync(folder).map((name) => ({ name, path: join(folder, name) }));
      await archive.addFiles(networkId, files);
      await archive.processPending(networkId, { runner: inline, beforeRefit });
      const { items } = await archive.listJobs({ networkId, states: ["failed"] }, { first: 1 });
      if (items.length > 0) throw new Error(`A job failed: ${items[0].error}`);
    },
    async close() {
      await apollo.stop();
      service.close();
      await archive.close();
    },
  };
}
