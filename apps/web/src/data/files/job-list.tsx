import type { ReactElement } from "react";
import { graphql } from "../../graphql/graphql";
import { useQuery } from "../../graphql/use-query";
import { useReloadOn } from "../../graphql/use-reload-on";
import { useMessages } from "../../shell/language";
import { Section } from "../../shell/section";
import { ServerText } from "../../shell/server-text";
import { ErrorNotice } from "../../shell/states";
import { jobsLeft, type NetworkOverview } from "../use-overview";
import { fileMessages } from "./file-messages";
import styles from "./files.module.css";

const JobFacts = graphql(
  "fragment JobFacts on Job { id kind state fileName stationCode date error }",
);

const JobsQuery = graphql(
  `
  query DataJobs($network: ID!) {
    network(id: $network) {
      running: jobs(states: [running], first: 4) { nodes { ...JobFacts } }
      failed: jobs(states: [failed], first: 200) { nodes { ...JobFacts } }
    }
  }`,
  [JobFacts],
);

const STATES = ["queued", "running", "done", "failed"] as const;
const MOST_FAILURES = 5;

/** The counts of background work, and the jobs that are running or have failed. */
export function JobList({ network }: { network: NetworkOverview }): ReactElement {
  const text = useMessages(fileMessages);
  const { jobCounts } = network;
  const hasListed = jobCounts.running + jobCounts.failed > 0;
  const query = useQuery(JobsQuery, hasListed ? { network: network.id } : null);
  useReloadOn(network, query);
  const { running, failed } = query.data?.network ?? {};
  // A file that could not be read tells its own story in the list of files.
  const laterFailures = failed?.nodes.filter(({ kind }) => kind !== "file") ?? [];
  const jobs = [...(running?.nodes ?? []), ...laterFailures.slice(0, MOST_FAILURES)];
  return (
    <Section title={text.jobs} note={jobsLeft(network) > 0 ? text.jobsBusy : text.jobsIdle}>
      <dl className={styles.counts}>
        {STATES.map((state) => (
          <div key={state}>
            <dt className="label">{text.jobStates[state]}</dt>
            <dd className="number">{jobCounts[state]}</dd>
          </div>
        ))}
      </dl>
      {query.error && <ErrorNotice error={query.error} retry={query.reload} />}
      {jobs.length > 0 && (
        <ul className={styles.jobs}>
          {jobs.map(({ id, kind, state, fileName, stationCode, date, error }) => (
            <li key={id + state}>
              <span className={state === "failed" ? "badge bad" : "badge"}>
                {text.jobStates[state]}
              </span>{" "}
              {text.jobKinds[kind]}{" "}
              <span className="muted">
                {[fileName, stationCode, date].filter(Boolean).join(" · ")}
              </span>
              {error && (
                <p className={styles.problem}>
                  <ServerText
                    english={error}
                    meaning={state === "failed" ? text.failureMeanings[kind] : text.retryMeaning}
                  />
                </p>
              )}
            </li>
          ))}
        </ul>
      )}
    </Section>
  );
}
