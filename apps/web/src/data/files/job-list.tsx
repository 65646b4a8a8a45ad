import type { ReactElement } from "react";
import { graphql } from "../../graphql/graphql";
import { useQuery } from "../../graphql/use-query";
import { useMessages } from "../../shell/language";
import { Section } from "../../shell/section";
import { ErrorNotice } from "../../shell/states";
import { jobsLeft, type NetworkOverview, useReloadOn } from "../use-overview";
import { fileMessages } from "./file-messages";
import styles from "./files.module.css";

const JobFacts = graphql(
  "fragment JobFacts on Job { id kind state fileName stationCode date error }",
);

const JobsQuery = graphql(
  `
  query DataJobs($network: ID!) {
    network(id: $network) {
      running: jobs(states: [running], first: 8) { nodes { ...JobFacts } }
      failed: jobs(states: [failed], first: 20) { nodes { ...JobFacts } }
    }
  }`,
  [JobFacts],
);

/** The counts of background work, and the jobs that are running or have failed. */
export function JobList({ network }: { network: NetworkOverview }): ReactElement {
  const text = useMessages(fileMessages);
  const { jobCounts } = network;
  const hasListed = jobCounts.running + jobCounts.failed > 0;
  const query = useQuery(JobsQuery, hasListed ? { network: network.id } : null);
  useReloadOn(network, query);
  const { running, failed } = query.data?.network ?? {};
  const jobs = [...(running?.nodes ?? []), ...(failed?.nodes ?? [])];
  const states = ["queued", "running", "done", "failed"] as const;
  return (
    <Section
      title={text.jobs}
      note={jobsLeft(network) > 0 ? text.jobsBusy : text.jobsIdle}
      actions={
        <dl className={styles.counts}>
          {states.map((state) => (
            <div key={state}>
              <dt className="label">{text.jobStates[state]}</dt>
              <dd className="number">{jobCounts[state]}</dd>
            </div>
          ))}
        </dl>
      }
    >
      {query.error && <ErrorNotice error={query.error} retry={query.reload} />}
      {jobs.length > 0 && (
        <ul className={styles.files}>
          {jobs.map(({ id, kind, state, fileName, stationCode, date, error }) => (
            <li key={id + state}>
              <b className={styles.name}>{text.jobKinds[kind]}</b>
              <span className="muted">
                {[fileName, stationCode, date].filter(Boolean).join(" · ")}
              </span>
              <span className={styles.state}>
                <span className={state === "failed" ? "badge bad" : "badge"}>
                  {text.jobStates[state]}
                </span>
              </span>
              {error && (
                <p className={styles.problem} lang="en">
                  {error}
                </p>
              )}
            </li>
          ))}
        </ul>
      )}
    </Section>
  );
}
