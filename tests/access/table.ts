import type { apiClient } from "../support/api";
import type { TestDatabase } from "../support/database";

export const MANAGER = ["maker", "checker", "signer", "manager-admin"];
export const CUSTODIAN = ["clerk", "approver", "custodian-admin"];
export const READERS = [...MANAGER, ...CUSTODIAN, "auditor"];
/** One person for each role, in the organisations that own the records under test. */
export const INSIDERS = [...READERS, "auditor-admin", "operator"];
export const FOREIGNERS = ["outsider", "other-manager-admin", "other-clerk", "other-custodian-admin"];

export interface Probe {
  /** The path's parameters. A route that has any names a record. */
  params?: Record<string, string>;
  query?: string;
  /** Empty unless given. */
  body?: unknown;
  /** Whether the request names a record that foreigners must not find, where `params` does not tell. */
  namesRecord?: boolean;
  screenOnly?: true;
}

export interface Context {
  world: TestDatabase;
  api: ReturnType<typeof apiClient>;
  /** The origin of a server of the test's own, for whatever Hufu sends out. */
  receiver: string;
}

/**
 * Which of the insiders may call it. Each of them must succeed, or get the one `refusal` that the row names, which has
 * to come after the guards. A probe given as a function is made only when its route's turn comes.
 */
export type Row = [allowed: string[] | "public", probe?: Probe | (() => Promise<Probe>), refusal?: string];

/** The route found the record and took the caller's role, and only then read the empty body. */
export const INVALID = "422 INVALID";

/** Rows under "METHOD /path". A route may have further rows, each with a label after another space. */
export type Table = (context: Context) => Promise<Record<string, Row>>;
