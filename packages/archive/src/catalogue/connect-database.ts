import { CamelCasePlugin, type DatabaseConnection, type Dialect, Kysely } from "kysely";
import type { Database, Tables } from "./tables";

/** Every error of the driver passes through `translate`, which words those that are no bug. */
export function connectDatabase(
  dialect: Dialect,
  translate: (error: unknown) => unknown,
): Database {
  const rethrow = (error: unknown): never => {
    throw translate(error);
  };
  const driver = dialect.createDriver();
  const acquire = driver.acquireConnection.bind(driver);
  const translating = new WeakSet<DatabaseConnection>();
  driver.acquireConnection = async (): Promise<DatabaseConnection> => {
    const connection = await acquire().catch(rethrow);
    if (!translating.has(connection)) {
      translating.add(connection);
      const execute = connection.executeQuery.bind(connection);
      connection.executeQuery = <Row>(query: Parameters<typeof execute>[0]) =>
        execute<Row>(query).catch(rethrow);
    }
    return connection;
  };
  return new Kysely<Tables>({
    dialect: {
      createDriver: () => driver,
      createAdapter: () => dialect.createAdapter(),
      createIntrospector: (database) => dialect.createIntrospector(database),
      createQueryCompiler: () => dialect.createQueryCompiler(),
    },
    plugins: [new CamelCasePlugin()],
  });
}
