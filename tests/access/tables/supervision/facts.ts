import { CUSTODIAN, INVALID, MANAGER, type Table } from "@/tests/access/table";
import { ok } from "@/tests/support/api";

const [MANAGERS_STAFF, CUSTODY_STAFF] = [
  ["maker", "checker", "signer"],
  ["clerk", "approver"],
];
const [STAFF, PARTIES] = [
  [...MANAGERS_STAFF, ...CUSTODY_STAFF],
  [...MANAGER, ...CUSTODIAN],
];

export const table: Table = async ({ api }) => {
  ok(await api.post("maker", "/pools", { kind: "theme", fundCodes: ["DEMO01"], source: "投委会", codes: ["600036"] }));
  const [{ id }] = ok(await api.get("maker", "/pools")).items;
  const day = { params: { code: "DEMO01", date: "2026-03-02" } };
  return {
    "GET /facts": [PARTIES],
    "GET /facts/history": [PARTIES, { query: "subject=600036" }],
    "POST /facts": [STAFF, {}, INVALID],
    "GET /imports/facts/template": [STAFF],
    "GET /pools": [PARTIES],
    "GET /pools/{id}": [PARTIES, { params: { id } }],
    "POST /pools/preview": [MANAGERS_STAFF, {}, INVALID],
    "POST /pools": [MANAGERS_STAFF, {}, INVALID],
    "POST /pools/accept-dates": [CUSTODY_STAFF, {}, INVALID],
    "GET /books": [PARTIES],
    "GET /funds/{code}/books/{date}": [PARTIES, day],
    "POST /funds/{code}/books/{date}/explanations": [STAFF, day, INVALID],
    "GET /book-explanations": [PARTIES],
    "POST /book-explanations/answer": [STAFF, {}, INVALID],
  };
};
