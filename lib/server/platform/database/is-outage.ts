import { errorCode } from "@/lib/server/platform/startup-error";

/** The system's codes, PostgreSQL's for a lost connection, a shutdown or no room, and Prisma's for the same. */
const CODES = /^(ECONN\w+|EPIPE|ETIMEDOUT|E(HOST|NET)UNREACH|08\w{3}|57P0[123]|53300|P100[128]|P1017|P202[48]|P2037)$/;

/** pg gives some failures no code, and Prisma keeps only the words of others. */
const WORDS = new RegExp(
  [
    // A failed COMMIT comes as the driver's own error, named for its kind.
    "^(ConnectionClosed|DatabaseNotReachable|SocketTimeout|TooManyConnections)$",
    "Connection terminated",
    "is not queryable",
    "timeout exceeded when trying to connect",
    "timeout expired",
    "Can't reach database server",
    "Server has closed the connection",
    "Code: `(08\\w{3}|57P0[123]|53300)`",
    "terminating connection",
    "the database system is",
    "\\b(ECONNRE(SET|FUSED)|EPIPE)\\b",
  ].join("|"),
);

/** Whether an error means that the database could not be had, so that the same request may well succeed later. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return CODES.test(errorCode(error) ?? "") || WORDS.test(error.message) || isOutage(error.cause);
}
