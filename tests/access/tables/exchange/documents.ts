import { letterDesk } from "@/tests/instructions/exceptions/support";
import { ok } from "@/tests/support/api";
import { INVALID, READERS, type Row, type Table } from "@/tests/access/table";

export const table: Table = async ({ world, api }) => {
  // An unknown language is refused only after the guards, which spares printing a PDF for every reader.
  const probe = ({ id }: { id: string }) => ({ params: { id }, query: "lang=none" });
  const sent = probe(await api.sent());
  const notice = await world.db.notice.findFirstOrThrow({ where: { number: "示例授字第001号" } });
  const receipt = ok(await api.get("clerk", "/receipts?from=2000-01-01&fund=DEMO01")).items[0].number;
  const list: Row = [READERS, { query: "lang=none" }, INVALID];
  return {
    "GET /receipts": [READERS],
    "GET /receipts/{id}/pdf": [READERS, probe({ id: receipt }), INVALID],
    "GET /prints/receipts": list,
    "GET /prints/account-statements": list,
    "GET /prints/reconciliations": list,
    "GET /instructions/{id}/pdf": [READERS, sent, INVALID],
    "GET /instructions/{id}/receipt": [READERS, sent, INVALID],
    "GET /notices/{id}/pdf": [READERS, probe(notice), INVALID],
    "GET /letters/{id}/pdf": [READERS, probe(ok(await letterDesk(world, api).send("approver"))), INVALID],
  };
};
