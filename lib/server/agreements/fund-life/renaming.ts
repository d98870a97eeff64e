import { RENAMING } from "@/lib/domain/agreements/fund-life/kinds";
import { refusal } from "@/lib/domain/platform/refusal";
import { matterKind } from "@/lib/server/agreements/matters/kind";
import { withSignatures } from "./signatures";

/** As when a fund is opened. */
const LONGEST_NAME = 140;

export const renaming = matterKind({
  definition: RENAMING,
  drawUp({ fund, today }, { newName }) {
    if (newName === fund.name) throw refusal("NAME_UNCHANGED", {}, "values.newName");
    if (newName.length > LONGEST_NAME) throw refusal("FUND_NAME_TOO_LONG", { most: LONGEST_NAME }, "values.newName");
    return { date: today, title: newName, key: RENAMING.name, found: { formerName: fund.name } };
  },
  async onConfirmed(w, matter) {
    const { fundId, content } = matter;
    await w.tx.fund.update({ where: { id: fundId }, data: { name: content.values.newName } });
    await w.flush();
    const body = { agreed: await withSignatures(w.tx, matter) };
    w.record({ log: fundId, kind: "fund.rename", audience: "both", subjectId: fundId, body });
  },
});
