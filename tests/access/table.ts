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
  /** Empty unless given. A body that is then refused as invalid passes the guards and changes nothing. */
  body?: unknown;
  /** Whether the request names a record that foreigners must not find, where `params` does not tell. */
  namesRecord?: boolean;
  screenOnly?: true;
}

export interface Context {
  world: TestDatabase;
  api: ReturnType<typeof apiClient>;
}

/** Which of the insiders may call it. A probe given as a function is made afresh for each request. */
export type Row = [allowed: string[] | "public", probe?: Probe | (() => Promise<Probe>)];

/** Rows under "METHOD /path". A route may have further rows, each with a label after another space. */
export type Table = (context: Context) => Promise<Record<string, Row>>;
