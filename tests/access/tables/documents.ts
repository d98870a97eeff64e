import { letterDesk } from "../../instructions/exceptions/support";
import { ok } from "../../support/api";
import { READERS, type Table } from "../table";

export const table: Table = async ({ world, api }) => {
  // An unknown language is refused only after the guards, which spares printing a PDF for every reader.
  const probe = ({ id }: { id: string }) => ({ params: { id }, query: "lang=none" });
  const sent = probe(await api.sent());
  const notice = await world.db.notice.findFirstOrThrow({ where: { number: "示例授字第001号" } });
  return {
    "GET /instructions/{id}/pdf": [READERS, sent],
    "GET /instructions/{id}/receipt": [READERS, sent],
    "GET /notices/{id}/pdf": [READERS, probe(notice)],
    "GET /letters/{id}/pdf": [READERS, probe(ok(await letterDesk(world, api).send("approver")))],
  };
};
