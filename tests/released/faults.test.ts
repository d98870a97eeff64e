import { beforeAll, expect, test } from "vitest";
import { audit } from "@/lib/server/audit/area";
import { translate } from "@/lib/i18n/translate";
import { checkIntegrity } from "@/lib/server/audit/integrity/check-integrity";
import { queueSearchesAfterUpgrade, reportMoneyFaults } from "@/lib/server/audit/integrity/report-money-faults";
import { runQueuedJobsNow } from "@/lib/server/platform/jobs";
import { findSharedIds } from "@/lib/server/platform/log/find-shared-ids";
import { apiClient, type Json, ok } from "../support/api";
import { unreadable } from "./read-everything";
import { FAULTS_BACKUP } from "./releases";
import { FAULTS, useReleased } from "./support";

const world = useReleased(FAULTS_BACKUP);
const api = apiClient(world);
const afterUpgrade = () => queueSearchesAfterUpgrade().then(() => runQueuedJobsNow([...audit.jobs!]));
const alarmsOf = async (username: string): Promise<Json[]> => ok(await api.get(username, "/alarms")).items;

const at = (kind: string, { id, fundCode }: { id: string; fundCode: string }) =>
  `${kind} ${fundCode} /instructions/${id}`;
const onAccount = (kind: string, { fundCode }: { fundCode: string }) => `${kind} ${fundCode} /cash/${fundCode}`;

const EXPECTED = [
  at("debtPaidTwice", FAULTS.feePaidTwice.second),
  at("debtPaidTwice", FAULTS.tradePaidTwice.second),
  // Each of these pairs was released at one moment, and their arrival or id decides which is the later.
  at("debtPaidTwice", FAULTS.faxOfSameNumber.first),
  at("debtPaidTwice", FAULTS.numberWithInvisible.first),
  at("returnBookedTwice", FAULTS.returnCreditedTwice.instruction),
  at("paymentBookedTwice", FAULTS.debitBookedTwice.instruction),
  at("referenceShared", FAULTS.oneReferenceTwoPayments.second),
  at("paidToOwnAccount", FAULTS.paidToOwnAccount.instruction),
  ...Object.values(FAULTS.twoFundsOneAccount).map((fund) => onAccount("accountNumberShared", fund)),
  at("failedAlone", FAULTS.failedByOneClerk.instruction),
  onAccount("creditOnOneSignature", FAULTS.creditOnOneSignature.booking),
  ...Object.values(FAULTS.ruleWithoutConfirmations).map((forged) => at("paymentUnsigned", forged)),
  at("feeConfirmedByTooFew", FAULTS.feeAboveTierOnOneSigner.instruction),
  at("feeReleasedByConfirmer", FAULTS.feeAboveTierOnOneSigner.instruction),
  ...Object.values(FAULTS.idOfTwoRecords).map((instruction) => at("idShared", instruction)),
  ...Object.values(FAULTS.invisiblePayee).map((instruction) => at("textNotAsSeen", instruction)),
];

beforeAll(async () => {
  // Opening the database searches nothing, so that a start is as quick as ever.
  expect(await world.db.alarm.count()).toBe(0);
  await afterUpgrade();
});

test.each(["maker", "clerk"])("after the upgrade, %s is told of each fault and of nothing else", async (username) => {
  const told = (await alarmsOf(username)).map(
    ({ kind, fundCode, href }) => `${kind} ${fundCode} ${href.split("?")[0]}`,
  );
  expect(told.sort()).toEqual(EXPECTED.toSorted());
});

test("each alarm is a whole sentence in both languages, and no other organisation has any", async () => {
  for (const { kind, record, params } of await alarmsOf("clerk")) {
    for (const locale of ["zh", "en"] as const)
      expect(translate(locale, `alarms.${kind}`, { ...params, record })).toContain(record);
  }
  expect([await alarmsOf("outsider"), await alarmsOf("other-clerk")]).toEqual([[], []]);
});

test("the faults are no mismatches, and an alarm that was acknowledged does not come back", async () => {
  const [{ id }] = await alarmsOf("clerk");
  ok(await api.post("clerk", `/alarms/${id}/acknowledge`, { note: "已核实" }));
  const alarms = await world.db.alarm.findMany({ orderBy: { id: "asc" } });
  world.clock.set("2026-03-06T02:00:00+08:00");
  expect(await checkIntegrity()).toEqual([]);
  expect(await world.db.alarm.findMany({ orderBy: { id: "asc" } })).toEqual(alarms);
});

test("every list and record opens for both sides", async () => {
  expect(await unreadable(world, api, "maker", "clerk")).toEqual([]);
});

test("a further migration has every fund searched again", async () => {
  const searched = () => world.db.moneyFaultSearch.findMany({ where: { migration: "9999_later" } });
  const fundId = world.cast.funds.DEMO05;
  await world.db.migration.create({ data: { name: "9999_later", checksum: "" } });
  await reportMoneyFaults(fundId, []);
  expect(await searched()).toMatchObject([{ fundId }]);
  await afterUpgrade();
  expect(await searched()).toHaveLength(await world.db.fund.count());
});

test("a search that breaks is an alarm, and hides no other's findings", async () => {
  const broken = () => Promise.reject(new Error("An unreadable record"));
  expect(await reportMoneyFaults(world.cast.funds.DEMO05, [broken, findSharedIds])).toHaveLength(2);
  expect((await alarmsOf("maker"))[0]).toMatchObject({ kind: "faultSearchFailed", record: "DEMO05" });
});
