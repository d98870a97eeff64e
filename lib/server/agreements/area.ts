import type { Area } from "@/lib/server/platform/registry";
import { db } from "@/lib/server/platform/runtime";
import { launch } from "./fund-life/launch";
import { LIQUIDATION_KINDS } from "./fund-life/liquidation";
import { renaming } from "./fund-life/renaming";
import { fundProposals } from "./funds/fund-proposals";
import { fundImport } from "./funds/import/preview-funds";
import { joinProposals } from "./joining/join-proposals";
import { isAskedToTakeOver } from "./joining/list-joinings";
import { listProposals } from "./lists/list-proposals";
import { seesAnyMatter } from "./matters/matter-access";
import { matterProposals } from "./matters/matter-proposals";
import { readableNotices } from "./notices/access";
import { noticeProposals } from "./notices/notice-proposals";
import { agreementImport } from "./reading/preview-agreement";
import { termsProposals } from "./terms/terms-proposals";

export const agreements: Area = {
  proposalKinds: [fundProposals, termsProposals, noticeProposals, listProposals, joinProposals, matterProposals],
  outgoingKinds: [fundProposals, termsProposals, noticeProposals],
  matterKinds: [launch, renaming, ...LIQUIDATION_KINDS],
  importKinds: [agreementImport, fundImport],
  fileOwners: [
    { kind: "matter", seesAny: seesAnyMatter },
    {
      kind: "notice",
      seesAny: isAskedToTakeOver,
    },
    {
      kind: "notice",
      seesAny: async (actor, ids) =>
        (await db().notice.count({ where: { id: { in: ids }, AND: await readableNotices(actor) } })) > 0,
    },
  ],
};
