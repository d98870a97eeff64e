import { type AccessRole, type Actor, hasRole, PARTIES } from "@/lib/domain/platform/actor";
import { inPlaceOf } from "@/lib/domain/platform/one-sided";
import { beijingDate } from "@/lib/domain/platform/time";
import { loadCalendar } from "@/lib/server/agreements/calendar/load-calendar";
import { listChangesToSign } from "@/lib/server/identity/rosters/changes-to-sign";
import { visibleFunds } from "@/lib/server/platform/access/funds";
import { db, now } from "@/lib/server/platform/runtime";
import { canPair, type Checklist, forEach, SERVING, type Step } from "./checklist-steps";

/** The way from an empty installation to a fund that can pay, as far as it concerns this person. */
export async function getChecklist(actor: Actor): Promise<Checklist> {
  const isOperator = hasRole(actor, "operator");
  if (!isOperator && !hasRole(actor, ...PARTIES)) return { steps: [], running: false };
  const at = now();
  const known = beijingDate(at).slice(0, 4) in (await loadCalendar());
  const calendar: Step = { key: "calendar", done: known, href: isOperator && "/calendar" };
  if (isOperator) return { steps: [calendar, ...(await operatorSteps())], running: false };
  const [people, { steps, running }] = await Promise.all([peopleSteps(actor), fundSteps(actor, at)]);
  return { steps: [...(known ? [] : [calendar]), ...people, ...steps], running };
}

/** The operator sees no fund's data, so its part ends with the organisations' first admins. */
async function operatorSteps(): Promise<Step[]> {
  const parties = await db().organisation.findMany({
    where: { kind: { in: ["manager", "custodian"] }, keptById: null },
    select: {
      name: true,
      people: { where: { ...SERVING, roles: { has: "admin" } }, select: { id: true } },
    },
    orderBy: { name: "asc" },
  });
  const short = parties.filter(({ people }) => people.length < 2).map(({ name }) => name);
  const href = "/organisations";
  return [
    { key: "organisationAdded", done: parties.length > 0, href },
    forEach("firstAdmins", parties.length > 0, short, href),
  ];
}

const PAIRS = { manager: ["maker", "signer"], custodian: ["clerk", "approver"] } as const;

/** How far an admin's own organisation has come with inviting and admitting people. */
async function staffingHint(actor: Actor): Promise<Step["hint"]> {
  const changes = await listChangesToSign(actor);
  if (changes.length > 0) return changes.some(({ maySign }) => maySign) ? "sign" : "awaitsAdmin";
  const invited = { organisationId: actor.organisationId, disabledAt: null, requestedRoles: { isEmpty: false } };
  return (await db().person.count({ where: invited })) > 0 && "awaitsPeople";
}

async function peopleSteps(actor: Actor): Promise<Step[]> {
  const funds = { some: { status: "open", AND: visibleFunds(actor) } } as const;
  const organisations = await db().organisation.findMany({
    where: { keptById: null, OR: [{ id: actor.organisationId }, { managedFunds: funds }, { fundsInCustody: funds }] },
    select: { id: true, name: true, kind: true, people: { where: SERVING, select: { id: true, roles: true } } },
    orderBy: { name: "asc" },
  });
  const colleagues = organisations.find(({ id }) => id === actor.organisationId)?.people ?? [];
  const roster = hasRole(actor, "admin") && "/people";
  const staffed = async (side: keyof typeof PAIRS): Promise<Step[]> => {
    const ofSide = organisations.filter(({ kind }) => kind === side);
    const short = ofSide
      .filter(({ people }) => !canPair(people, PAIRS[side][0], PAIRS[side][1]))
      .map(({ name }) => name);
    if (ofSide.length === 0) return [];
    const step = forEach(`${side}Staff`, true, short, side === actor.organisationKind && roster);
    return [step.href ? { ...step, hint: await staffingHint(actor) } : step];
  };
  return [
    { key: "ownKey", done: colleagues.some(({ id }) => id === actor.id), href: "/account/key" },
    { key: "admins", done: canPair(colleagues, "admin", "admin") },
    ...(await staffed("manager")),
    ...(await staffed("custodian")),
  ];
}

async function fundSteps(actor: Actor, at: Date): Promise<Checklist> {
  const own = { status: { not: "declined" }, closedOn: null, AND: visibleFunds(actor) } as const;
  const [total, unready] = await Promise.all([
    db().fund.count({ where: own }),
    db().fund.findMany({
      where: {
        ...own,
        OR: [{ notices: { none: { effectiveAt: { lte: at } } } }, { accounts: { none: { balance: { gt: 0 } } } }],
      },
      select: {
        code: true,
        status: true,
        absentSide: true,
        accounts: { select: { balance: true } },
        notices: { where: { notice: { status: { in: ["proposed", "confirmed"] } } }, select: { effectiveAt: true } },
      },
      orderBy: { code: "asc" },
    }),
  ]);
  type Fund = (typeof unready)[number];
  const open = unready.filter(({ status }) => status === "open");
  const proposed = unready.filter(({ status }) => status === "proposed").map(({ code }) => code);
  const codes = (lacks: (fund: Fund) => boolean): string[] => open.filter(lacks).map(({ code }) => code);
  const unsent = codes(({ notices }) => notices.length === 0);
  const unconfirmed = codes(({ notices }) => notices.length > 0 && notices.every(({ effectiveAt }) => !effectiveAt));
  const upcoming = codes(
    ({ notices }) =>
      notices.some(({ effectiveAt }) => effectiveAt) &&
      !notices.some(({ effectiveAt }) => effectiveAt && effectiveAt <= at),
  );
  const empty = codes(({ accounts }) => accounts.every(({ balance }) => balance === 0n));
  const anyOpen = total > proposed.length;
  const isAlone = (code?: string): boolean => unready.some((fund) => fund.code === code && fund.absentSide);
  /** In a one-sided fund, the keeper's people take the absent side's steps. */
  const may = (code: string | undefined, ...roles: AccessRole[]): boolean =>
    hasRole(inPlaceOf(actor, unready.find((fund) => fund.code === code)?.absentSide), ...roles);
  const isManager = actor.organisationKind === "manager";
  const steps: Step[] = [
    { key: "fundProposed", done: total > 0, href: hasRole(actor, "admin") && "/funds/new" },
    {
      ...forEach("fundConfirmed", total > 0, proposed, may(proposed[0], "managerAdmin") && `/funds/${proposed[0]}`),
      hint: isAlone(proposed[0]) && "secondAdmin",
    },
    {
      ...forEach("noticeSent", anyOpen, unsent, may(unsent[0], "managerAdmin") && `/notices/new?fundCode=${unsent[0]}`),
      hint: !isManager && isAlone(unsent[0]) && "paperNotice",
    },
    {
      ...forEach(
        "noticeConfirmed",
        anyOpen && unsent.length === 0,
        unconfirmed,
        (may(unconfirmed[0], "custodianAdmin") || hasRole(actor, "approver")) && "/notices",
      ),
      hint: isAlone(unconfirmed[0]) && "ownCall",
    },
    forEach("noticeInForce", anyOpen && unsent.length + unconfirmed.length === 0, upcoming),
    {
      ...forEach("money", anyOpen, empty, may(empty[0], "clerk") && `/cash/${empty[0]}`),
      hint: isManager && isAlone(empty[0]) && "ownBooking",
    },
  ];
  return { steps, running: total > unready.length };
}
