import { expect, it } from "vitest";
import { describeOnPostgres, queryPostgres } from "../support/postgres";
import { open } from "./support/archives";

const WRITE_LOCK = Buffer.from("IONO").readUInt32BE();

// A race between first starts shows only now and then; a table made out of turn shows every time.
const REFUSE_TABLES_OUT_OF_TURN = `
  create function refuse_out_of_turn() returns event_trigger language plpgsql as $$
  begin
    if not exists (
      select from pg_locks
      where locktype = 'advisory' and objid = ${WRITE_LOCK} and pid = pg_backend_pid() and granted
    ) then
      raise exception '% without the write lock', tg_tag;
    end if;
  end $$;
  create event trigger out_of_turn on ddl_command_start execute function refuse_out_of_turn()`;

describeOnPostgres("the first start on PostgreSQL", (newLocation) => {
  it("makes every table, the queue's too, while it holds the write lock", async () => {
    const location = await newLocation();
    const sql = (text) => queryPostgres(location.databaseUrl, text);
    await sql(REFUSE_TABLES_OUT_OF_TURN);
    await expect(sql("create table stray ()")).rejects.toThrow("without the write lock");

    await open(location);
    expect(await sql("select name from pgboss.queue")).toEqual([{ name: "ionoscope" }]);
  });
});
