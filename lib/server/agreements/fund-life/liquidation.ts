import { type Claim, isOutstanding, minorIn, settledClaims } from "@/lib/domain/agreements/fund-life/claims";
import {
  CLOSING,
  LIQUIDATION,
  LIQUIDATION_ANNOUNCEMENT,
  LIQUIDATION_CLAIMS,
  LIQUIDATION_EXTENSION,
  LIQUIDATION_GROUP,
  LIQUIDATION_REPORT,
  LIQUIDATION_STOP,
} from "@/lib/domain/agreements/fund-life/kinds";
import { dayOf, isUnderWay, lastDayOfLiquidation, type Steps } from "@/lib/domain/agreements/fund-life/timetable";
import { dutiesOf } from "@/lib/domain/agreements/terms/terms";
import { parseAccountNumber } from "@/lib/domain/platform/banks/account";
import { groupBy } from "@/lib/domain/platform/group-by";
import { toDecimal } from "@/lib/domain/platform/money/money";
import { conflict, fieldValue, invalid, type Refusal, refusal } from "@/lib/domain/platform/refusal";
import { beijingDate } from "@/lib/domain/platform/time";
import { type MatterKind, matterKind, type Setting } from "@/lib/server/agreements/matters/kind";
import { loadLiquidation } from "./load-liquidation";
import { obstaclesToClosing } from "./obstacles";
import { withSignatures } from "./signatures";

type Named = { name: string };

export const stepsOf = ({ course }: Pick<Setting, "course">): Steps => course.map(({ content }) => content);

/** Open while the liquidation is under way, once `after` has happened and until `until` has. */
const openBetween =
  (after: Named, until: Named = CLOSING) =>
  (standing: Pick<Setting, "course">): boolean => {
    const steps = stepsOf(standing);
    return isUnderWay(steps) && dayOf(steps, after) !== null && dayOf(steps, until) === null;
  };

/** A step that records what happened on a day, which lies between an earlier step's and today. */
const datedAfter =
  (earlier: Named) =>
  (setting: Setting, { date }: { date: string }): { date: string; title: string } => {
    const from = dayOf(stepsOf(setting), earlier);
    if (date > setting.today) throw refusal("STEP_IN_FUTURE", {}, "values.date");
    if (from && date < from) throw refusal("STEP_TOO_EARLY", { date: from }, "values.date");
    return { date, title: date };
  };

const start = matterKind({
  definition: LIQUIDATION,
  async drawUp(setting, values) {
    if (await loadLiquidation(setting.tx, setting.fund.id)) throw conflict("ALREADY_IN_LIQUIDATION");
    return { ...datedAfter(LIQUIDATION)(setting, values), key: "ending" };
  },
});

const group = matterKind({
  definition: LIQUIDATION_GROUP,
  isOpen: openBetween(LIQUIDATION, LIQUIDATION_GROUP),
  drawUp: datedAfter(LIQUIDATION),
});

const extension = matterKind({
  definition: LIQUIDATION_EXTENSION,
  isOpen: (standing) => dutiesOf(standing.terms).life.extendable && openBetween(LIQUIDATION_GROUP)(standing),
  drawUp(setting, { until }) {
    const date = lastDayOfLiquidation(setting.terms, stepsOf(setting)) ?? setting.today;
    if (until <= date) throw refusal("EXTENSION_NOT_LATER", { date }, "values.until");
    return { date: setting.today, title: until };
  },
});

function vetClaim({ rank, account, currency, amount }: Claim, row: number): void {
  const at = `values.claims.${row}`;
  fieldValue(`${at}.account`, parseAccountNumber(account));
  if (rank === "holders") {
    if (amount) throw refusal("HOLDERS_TAKE_THE_REST", {}, `${at}.amount`);
  } else if (!amount || minorIn(currency, amount, `${at}.amount`) === 0n)
    throw invalid({ field: `${at}.amount`, code: "REQUIRED" });
}

const claims = matterKind({
  definition: LIQUIDATION_CLAIMS,
  isOpen: openBetween(LIQUIDATION),
  async drawUp({ tx, fund, today }, values) {
    values.claims.forEach(vetClaim);
    const accounts = await tx.account.findMany({ where: { fundId: fund.id }, orderBy: { currency: "asc" } });
    const byCurrency = groupBy(accounts, ({ currency }) => currency);
    const foreign = values.claims.findIndex(({ currency }) => !byCurrency.has(currency));
    if (foreign >= 0)
      throw refusal(
        "NO_ACCOUNT",
        { currency: values.claims[foreign]?.currency ?? "" },
        `values.claims.${foreign}.currency`,
      );
    // Signed with the list, so that a payment between the two signatures outdates it.
    const available = [...byCurrency].map(([currency, some]) => {
      const sum = some.reduce((total, { balance, held }) => total + balance - held, 0n);
      return { currency, amount: toDecimal(sum, currency) };
    });
    return { date: today, title: today, found: { available } };
  },
});

const report = matterKind({
  definition: LIQUIDATION_REPORT,
  isOpen: openBetween(LIQUIDATION_GROUP),
  drawUp: datedAfter(LIQUIDATION_GROUP),
});

const announcement = matterKind({
  definition: LIQUIDATION_ANNOUNCEMENT,
  isOpen: openBetween(LIQUIDATION_REPORT),
  drawUp: datedAfter(LIQUIDATION_REPORT),
});

const stop = matterKind({
  definition: LIQUIDATION_STOP,
  isOpen: openBetween(LIQUIDATION, LIQUIDATION_REPORT),
  drawUp: ({ today }) => ({ date: today, title: today }),
});

/** All that keeps a fund in liquidation from closing. */
export async function obstaclesToWindingUp(setting: Pick<Setting, "tx" | "fund" | "course">): Promise<Refusal[]> {
  const { tx, fund } = setting;
  const liquidation = await loadLiquidation(tx, fund.id);
  const unpaid = liquidation ? settledClaims(liquidation).filter(isOutstanding) : [];
  return [
    ...(await obstaclesToClosing(tx, fund, "liquidation")),
    ...unpaid.map(({ claim: { payee } }) => conflict("CLOSING_AWAITS_CLAIM", { payee })),
    ...(dayOf(stepsOf(setting), LIQUIDATION_ANNOUNCEMENT) ? [] : [conflict("CLOSING_AWAITS_REPORT")]),
  ];
}

const closing = matterKind({
  definition: CLOSING,
  isOpen: openBetween(LIQUIDATION),
  async drawUp(setting) {
    const [obstacle] = await obstaclesToWindingUp(setting);
    if (obstacle) throw obstacle;
    const { tx, fund, today } = setting;
    const open = await tx.account.findMany({ where: { fundId: fund.id, closedOn: null }, orderBy: { id: "asc" } });
    const accounts = open.map(({ number: account, bankName, currency, balance }) => ({
      ...{ account, bankName, currency },
      balance: toDecimal(balance, currency),
    }));
    return { date: today, title: today, found: { accounts } };
  },
  async onConfirmed(w, matter) {
    const { fundId } = matter;
    const data = { closedOn: beijingDate(w.now) };
    await w.tx.account.updateMany({ where: { fundId, closedOn: null }, data });
    await w.tx.fund.update({ where: { id: fundId }, data });
    await w.flush();
    const body = { ...data, agreed: await withSignatures(w.tx, matter) };
    w.record({ log: fundId, kind: "fund.close", audience: "both", subjectId: fundId, body });
  },
});

export const LIQUIDATION_KINDS: MatterKind[] = [start, group, claims, report, announcement, extension, stop, closing];
