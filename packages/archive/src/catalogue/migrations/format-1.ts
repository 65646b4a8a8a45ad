import { type Migration, sql } from "kysely";
import type { Engine } from "../catalogue";

const NETWORK = "network_id KEY not null references networks (id) on delete cascade";
const FILE = "references files (id) on delete cascade";

const STATEMENTS = `
  create table archive_facts (name KEY primary key, value text not null);

  create table networks (id KEY primary key, name text not null, settings_json text not null);

  create table stations (
    ${NETWORK}, code KEY not null, given_name text, given_position_json text,
    name text not null, position_json text, corrected_position_json text,
    simulated integer not null, first_day_gps NUMBER, last_day_gps NUMBER,
    primary key (network_id, code));

  create table files (
    id KEY primary key, ${NETWORK}, name KEY not null, sha256 KEY not null,
    size_bytes NUMBER not null, sequence NUMBER not null unique, added_ms NUMBER not null,
    reading text not null, warnings_json text not null, problems_json text not null);
  create index files_by_name on files (network_id, name, sequence);
  create index files_by_sequence on files (network_id, sequence);
  create index files_by_hash on files (sha256);

  create table parts (
    file_id KEY not null ${FILE}, part_index integer not null, network_id KEY not null,
    name text not null, kind text not null, simulated integer not null,
    start_gps NUMBER, end_gps NUMBER, first_day_gps NUMBER, last_day_gps NUMBER,
    marker_name text, claimed_code KEY, position_json KEY, station_code KEY, refusal text,
    primary key (file_id, part_index));
  create index parts_by_kind on parts (network_id, kind, end_gps);
  create index parts_by_station on parts (network_id, station_code, end_gps);
  create index parts_by_claim on parts (network_id, claimed_code, position_json, station_code, start_gps);
  create index simulated_parts on parts (network_id, station_code) where simulated = 1;

  create table listed_stations (
    file_id KEY not null ${FILE}, network_id KEY not null, code KEY not null,
    name text, position_json text,
    primary key (file_id, code));
  create index listed_stations_by_code on listed_stations (network_id, code);

  create table station_days (
    ${NETWORK}, day_gps NUMBER not null, station_code KEY not null, state text not null,
    problem_json text, warnings_json text not null, quality_json text not null,
    tracks_inputs text, models_inputs text, tracks_hash KEY, head_hash text, tail_hash text,
    position_json text, overruled_position_json text, start_gps NUMBER, end_gps NUMBER,
    sample_count NUMBER not null, satellites text not null,
    primary key (network_id, day_gps, station_code));
  create index station_days_by_station on station_days (network_id, station_code, day_gps);
  create index station_days_by_hash on station_days (tracks_hash);

  create table days (
    ${NETWORK}, day_gps NUMBER not null, start_gps NUMBER not null, end_gps NUMBER not null,
    station_count integer not null, sample_count NUMBER not null,
    joint_inputs text, kriging_inputs text, activity_json text not null,
    primary key (network_id, day_gps));

  create table fits (
    id KEY primary key, ${NETWORK}, day_gps NUMBER not null,
    start_gps NUMBER not null, end_gps NUMBER not null, station_code KEY not null,
    kind KEY not null, summary_json text not null,
    revision text, file_hash KEY, file_index integer);
  create index fits_in_order on fits (network_id, start_gps, station_code, kind);
  create index fits_by_station on fits (network_id, station_code, start_gps);
  create index fits_by_hash on fits (file_hash);

  create table jobs (
    id KEY primary key, ${NETWORK}, kind text not null, file_id KEY ${FILE},
    station_code KEY, day_gps NUMBER, state text not null, priority integer not null,
    again integer not null, attempts integer not null, error text,
    queued_ms NUMBER not null, not_before_ms NUMBER not null, started_ms NUMBER,
    finished_ms NUMBER, lease text, lease_end_ms NUMBER, worker_host text, worker_pid integer);
  create index jobs_in_turn on jobs (state, priority, queued_ms);
  create index jobs_by_day on jobs (network_id, state, kind, day_gps);
  create index jobs_by_file on jobs (file_id);

  create table watched_files (
    ${NETWORK}, folder KEY not null, path KEY not null, signature text not null,
    primary key (network_id, folder, path));

  create table events (id NUMBER primary key, created_ms NUMBER not null, event_json text not null);

  create table unused_files (
    area KEY not null, hash KEY not null, since_ms NUMBER not null,
    primary key (area, hash))`;

/** Released: a change of the tables is a new migration, never an edit of this one. */
export function format1(engine: Engine): Migration {
  // Keys sort by their bytes in both engines, so that pages come in the same order.
  const keyType = engine === "postgresql" ? 'text collate "C"' : "text";
  const statements = STATEMENTS.replaceAll("KEY", keyType).replaceAll("NUMBER", "double precision");
  return {
    async up(database): Promise<void> {
      for (const statement of statements.split(";")) await sql.raw(statement).execute(database);
    },
  };
}
