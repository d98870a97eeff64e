import { paperDesk } from "../../instructions/paper/support";
import { READERS, type Table } from "../table";

const CUSTODY_STAFF = ["clerk", "approver"];
const SENDERS = ["maker", "checker", "signer"];

export const table: Table = async ({ world, api }) => {
  const { id, arrival } = await paperDesk(world, api).entered();
  const named = { params: { id } };
  return {
    "GET /funds/{code}/paper-options": [["clerk"], { params: { code: "DEMO01" } }],
    "POST /papers": [["clerk"], { body: { fundCode: "DEMO01" }, namesRecord: true }],
    "GET /papers": [READERS],
    "GET /papers/{id}": [READERS, named],
    "POST /papers/{id}/key": [CUSTODY_STAFF, named],
    "POST /papers/{id}/calls": [CUSTODY_STAFF, named],
    "POST /papers/{id}/comparisons": [CUSTODY_STAFF, named],
    "POST /papers/{id}/original": [CUSTODY_STAFF, named],
    "POST /papers/{id}/confirm": [CUSTODY_STAFF, named],
    "POST /papers/{id}/withdraw": [CUSTODY_STAFF, named],
    "POST /papers/{id}/dispute": [SENDERS, named],
    "POST /papers/{id}/undispute": [SENDERS, named],
    "POST /instructions/{id}/paper-cancellations": [["clerk"], named],
    "POST /instructions/{id}/calls": [CUSTODY_STAFF, named],
    "GET /instructions/{id}/calls": [READERS, named],
    "GET /files/{sha256}/page": [READERS, { params: { sha256: arrival.scan.sha256 } }],
  };
};
