import { generateKeyPairSync, randomUUID } from "node:crypto";
import sharp from "sharp";
import { fundProposalOf } from "@/lib/domain/agreements/fund-proposal";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import { ROSTER_ACTION } from "@/lib/domain/identity/roster";
import { addDays, beijingDate, toIso } from "@/lib/domain/platform/time";
import { checkpointChangedLogs } from "@/lib/server/audit/evidence/sign-checkpoint";
import { raiseAlarm } from "@/lib/server/platform/alarms/raise-alarm";
import { judgeDueDays } from "@/lib/server/supervision/runs/judge-due";
import { changeAccount } from "@/prisma/demo/accounts";
import { signBalance } from "@/prisma/demo/balances";
import { book } from "@/prisma/demo/cash";
import { changeList, proposeSample } from "@/prisma/demo/lists";
import { agreeMatter } from "@/prisma/demo/matters";
import { proposeDividend } from "@/prisma/demo/settlement";
import { shareList } from "@/prisma/demo/shared-lists";
import { stage } from "@/prisma/demo/stage";
import { proposeChange } from "@/prisma/demo/terms";
import { noticeDesk } from "../agreements/notices/support";
import { newSystem } from "../exchange/connections/support";
import { because, statusReport } from "../instructions/bank/status-report";
import { bankDesk } from "../instructions/bank/support";
import { letterDesk, uploadNote } from "../instructions/exceptions/support";
import { paperDesk } from "../instructions/paper/support";
import { playHeeding } from "../released/support";
import { breachDesk } from "../supervision/breaches/support";
import { apiClient, ok, PAYEE } from "../support/api";
import { TEST_START, type TestDatabase } from "../support/database";
import { screenHeaders } from "./screen";
import { type Marks, secretKeeper } from "./secrets";

/** One reader for each organisation. Each is given all its roles, and so sees all that anyone there could. */
export const READERS = {
  manager: "manager-admin2",
  otherManager: "other-manager-admin2",
  custodian: "custodian-admin2",
  otherCustodian: "other-custodian-admin2",
  auditor: "auditor-admin2",
  operator: "operator",
} as const;
export type Tenant = keyof typeof READERS;

const ALL_ROLES: Record<string, string[]> = {
  manager: ["maker", "checker", "signer", "admin"],
  custodian: ["clerk", "approver", "admin"],
  auditor: ["auditor", "admin"],
};

/** Who stands in for the cast's usual people, so that the other tests' helpers work for any organisation. */
const STAND_INS: Partial<Record<Tenant, Record<string, string>>> = {
  otherManager: {
    maker: "outsider",
    ...{ checker: "other-manager-admin", signer: "other-manager-admin", "manager-admin": "other-manager-admin" },
  },
  otherCustodian: {
    clerk: "other-clerk",
    ...{
      clerk2: "other-custodian-admin",
      approver: "other-custodian-admin",
      "custodian-admin": "other-custodian-admin",
    },
  },
};

/** Who shares a fund with each, or audits one. */
const KNOWN_TO: Record<string, Tenant[]> = {
  manager: ["custodian", "otherCustodian", "auditor"],
  otherManager: ["otherCustodian", "auditor"],
  custodian: ["manager", "auditor"],
  otherCustodian: ["manager", "otherManager", "auditor"],
  auditor: ["manager", "otherManager", "custodian", "otherCustodian"],
};

export const BEFORE_THE_GRANT = "2026-02-10";
export const EARLIER_BUSINESS = "business before the grant";
export const TODAY = "2026-03-03";

/**
 * Three funds, each with records of every kind. The first manager has one at each custodian, and the second custodian
 * one of each manager. The auditor has the first from its manager for March, the third from its custodian, and not the
 * second.
 */
export async function seedTenants(world: TestDatabase, receiver: string) {
  const { db, clock, cast } = world;
  clock.set(`${BEFORE_THE_GRANT}T09:30:00+08:00`);
  ok(await apiClient(world).post("operator", "/allowed-destinations", { destination: receiver }));
  const keeper = await secretKeeper<Tenant>(world);
  /** What to put in a path, by the whole pattern or by the path up to its parameter. */
  const named: Record<string, string[]> = {};
  const name = (path: string, value: string) => void (named[path] ??= []).push(value);

  function between(...tenants: Tenant[]) {
    const standIns = tenants.flatMap((tenant) => Object.entries(STAND_INS[tenant] ?? {}));
    const accounts = {
      ...cast.accounts,
      ...Object.fromEntries(standIns.map(([part, by]) => [part, cast.accounts[by]!])),
    };
    const theirs = { ...world, cast: { ...cast, accounts } };
    const api = apiClient(theirs);
    const post = async (...request: Parameters<typeof api.post>) => ok(await api.post(...request));
    return { world: theirs, api, post, players: stage(theirs.cast) };
  }
  type Fund = ReturnType<typeof between> & { code: string; id: string; manager: Tenant; custodian: Tenant };

  async function ownAffairs(tenant: Tenant, admin: string, { text }: Marks) {
    const { post } = between(tenant);
    const headers = await screenHeaders(world, READERS[tenant]);
    await post(null, "/me/tokens", { name: text, scopes: ["read", "bank"], lifeDays: 1 }, headers);
    if (tenant === "auditor") return;
    name(
      "/webhooks/{id}",
      (await post(admin, "/webhooks", { name: text, address: receiver, types: ["letter.send"] })).id,
    );
    await post(admin, "/delivery-channels", { kind: "wecom", name: text, address: receiver });
  }

  async function changeRoster(tenant: Tenant, proposal: { personId: string; grant?: object; keyId?: string }) {
    const { post, players } = between();
    const admins = [READERS[tenant].replace(/2$/, ""), READERS[tenant]];
    const change = await post(admins[0]!, "/roster-changes", proposal);
    // Nobody signs a change about themselves.
    const admin = admins.find((one) => cast.accounts[one]!.id !== proposal.personId)!;
    await post(admin, `/roster-changes/${change.id}/sign`, await players.signed(admin, ROSTER_ACTION, change, {}));
  }

  /** A new key for someone whom the notices name, which each custodian must confirm by a call. */
  async function replaceKey(tenant: Tenant) {
    const personId = cast.accounts[READERS[tenant]].id;
    const { wrapped } = await db.signingKey.findFirstOrThrow({ where: { personId } });
    const publicKey = generateKeyPairSync("ec", { namedCurve: "P-256" }).publicKey.export({ format: "jwk" });
    const headers = await screenHeaders(world, READERS[tenant]);
    const { id: keyId } = await between().post(null, "/me/keys", { publicKey, wrapped }, headers);
    await changeRoster(tenant, { personId, keyId });
  }

  async function newcomer(tenant: Tenant, { text }: Marks) {
    const { post } = between(tenant);
    const headers = await screenHeaders(world, READERS[tenant]);
    const { id } = await post(null, "/people", { username: text.toLowerCase(), name: text }, headers);
    await post(READERS[tenant], "/roster-changes", { personId: id, access: "disable" });
  }

  async function proposeFund(manager: Tenant, custodian: Tenant, { text, code, account }: Marks) {
    const { post, players } = between(manager, custodian);
    const accounts = [
      { currency: "CNY" as const, name: text, number: account, bankName: text, openingBalance: "90000000.00" },
    ];
    const draft = { code, name: text, managerId: cast.organisations[manager], terms: PRESETS["icbc-hybrid"], accounts };
    const place = { installation: world.runtime.installationId, custodianId: cast.organisations[custodian] };
    const content = fundProposalOf(draft, place);
    const { id } = await post(
      "custodian-admin",
      "/funds",
      await players.signed("custodian-admin", "fund.propose", content, draft),
    );
    return { id, content };
  }

  async function open(manager: Tenant, custodian: Tenant, marks: Marks): Promise<Fund> {
    const pair = between(manager, custodian);
    const [{ api, post, players }, { text, code }] = [pair, marks];
    const { id, content } = await proposeFund(manager, custodian, marks);
    await post(
      "manager-admin",
      `/funds/${code}/confirm`,
      await players.signed("manager-admin", "fund.confirm", content, {}),
    );

    const notices = noticeDesk(pair.world);
    const systems = [{ ...newSystem().listing, name: text }];
    const people = [
      notices.named("maker", ["submit"]),
      notices.named("signer", ["sign"]),
      notices.named(READERS[manager], ["sign"]),
    ];
    const notice = await notices.propose({ number: text, fundCodes: [code], people, systems });
    await notices.confirm(notice);
    await changeList(players, { kind: "RELATED_PARTY", fundCode: code, add: [{ name: text }] });
    await proposeSample(players, { kind: "DEPOSIT_BANK", fundCode: code, add: [{ name: text }] });
    await proposeChange(players, "custodian-admin", code, text, (terms) => ({ ...terms, records: { years: 30 } }));
    const reserve = { kind: "RESERVE", currency: "HKD", name: text, number: marks.account, bankName: text } as const;
    await changeAccount(players, code, { change: "add", ...reserve }, { pending: true });
    await raiseAlarm({ tx: db, now: clock.now() }, { to: { fundId: id }, kind: "instructionDiffers", record: text });
    ok(await api.post("clerk", `/funds/${code}/integrity-checks`));
    name("/funds/{code}", code);
    name("/reconciliations/{code}", code);
    name("/notices/{id}", notice.id);
    return { ...pair, code, id, manager, custodian };
  }

  const instructionOf = ({ code }: Fund, { text, amount, number, account }: Marks) => ({
    ...{ fundCode: code, number: number(), amount: amount(), purpose: text },
    payee: { ...PAYEE, name: text, account },
  });

  /** A day's business that both sides see. */
  async function deal(fund: Fund, marks: Marks) {
    const { api, post, players, code: fundCode } = fund;
    const { text, amount, number, file } = marks;
    const date = beijingDate(clock.now());
    const sent = async (changes: object, ...moves: Parameters<typeof api.play>[1][]) => {
      const draft = await api.draft({ ...instructionOf(fund, marks), ...changes });
      return playHeeding(api, draft, ["maker", "submit"], ["signer", "sign"], ...(moves as never[]));
    };
    const release = [
      ["clerk", "review"],
      ["approver", "release"],
    ] as const;

    const attachment = await uploadNote(api, "maker", text);
    const rejected = await sent({}, ["clerk", "reject", { reason: text }]);
    const paid = await sent({ replaces: rejected.id, attachments: [attachment], arriveBy: "10:00" }, ...release);
    const bank = bankDesk(fund.world, api);
    const handover = ok(await bank.handOver(paid));
    await post("clerk", `/instructions/${paid.id}/messages`, { text });
    await post("clerk", `/instructions/${paid.id}/calls`, {
      with: text,
      phone: "010-55550100",
      at: toIso(clock.now()),
      recording: text,
    });
    await bank.answer(paid, "paid", { bankReference: number() });
    const refusal = statusReport(handover.messageId, { group: `<GrpSts>RJCT</GrpSts>${because("AC04", text)}` });
    await post("clerk", "/bank/results/file", refusal);
    await sent({}, ...release);
    const depositBank = { ...PAYEE, name: text, account: marks.account };
    const deposit = { annualRate: "0.018", maturityDate: "2026-06-03" };
    const placed = await sent({ type: "DEPOSIT", payee: depositBank, deposit }, ...release);
    await bank.answer(placed, "paid", { bankReference: number() });
    await post("clerk", `/deposits/${placed.id}/certificate`, { step: "copy", number: number(), note: text });
    name("/deposits/{id}", placed.id);
    name("/instructions/{id}/line", (await sent({ payDate: addDays(date, 2) })).id);

    const papers = paperDesk(fund.world, api);
    const picture = sharp({ create: { width: 600, height: 400, channels: 3, background: `#${paid.id.slice(0, 6)}` } });
    const scan = await post("clerk", `/files?kind=scan&filename=${text}.png`, await picture.png().toBuffer());
    const signatories = papers.signedBy({ submit: "maker", sign: "signer" });
    const keyed = instructionOf(fund, marks);
    const paper = await papers.recorded({ ...keyed, scan, signatories, arrivedAt: toIso(clock.now()) });
    ok(await papers.key(paper, { account: keyed.payee.account }));

    const booking = await book(players, {
      fundCode,
      kind: "RECEIPT",
      amount: amount(),
      memo: text,
      reference: number(),
    });
    const expected = { currency: "CNY", kind: "INTEREST", amount: amount(), date, memo: text };
    await post("maker", `/funds/${fundCode}/expected-items`, expected);
    const lines = `日期,流水号,金额,摘要\n${date},${number()},-${amount()},${text}`;
    const awaited = `\n${date},${number()},${expected.amount},${text}`;
    await post("clerk", `/funds/${fundCode}/statements?filename=${text}.csv`, lines + awaited);

    const plan = await proposeDividend(players, {
      fundCode,
      baseDate: date,
      payDate: addDays(date, 2),
      reinvested: amount(),
    });
    const valued = (day: string, netAssets: string) => ({ fundCode, date: day, netAssets, units: "240000000.00" });
    // Yesterday's is agreed, and so bears a fee. On today's the two sides differ.
    const agreed = valued(addDays(date, -1), amount());
    for (const username of ["maker", "clerk"])
      await post(username, "/valuations", { items: [agreed, valued(date, amount())] });
    for (const username of ["maker", "clerk"]) {
      const [value, day] = [amount(), { fundCode, date, fileName: text }];
      const line = { code: "600001", name: text, class: "stock", quantity: "100", value };
      const totals = { totalAssets: value, liabilities: "0", netAssets: value };
      // A breach that opened before the grant would go on within it.
      const held = date === BEFORE_THE_GRANT ? { ...line, class: "cash" } : line;
      await post(username, "/holdings", { items: [{ ...day, ...totals, holdings: [held] }] });
      await post(username, "/trades", { items: [{ ...day, trades: [{ ...line, action: "buy" }] }] });
    }
    await post("maker", "/registrar-figures", {
      rows: [{ fundCode, tradeDate: date, subscription: amount() }],
      filename: text,
    });
    const letter = ok(
      await letterDesk(fund.world, api).send("approver", { fundCode, subject: text, text, instructionId: paid.id }),
    );
    const settlement = await db.settlement.findFirstOrThrow({ where: { fundId: fund.id }, orderBy: { date: "desc" } });

    const attached = await uploadNote(api, "maker", `${text} ${fundCode}`);
    const values = { thing: "prospectusChange", date, subject: text, file: attached };
    name("/matters/{id}", (await agreeMatter(players, ["maker", "approver"], fundCode, { kind: "report", values })).id);

    for (const { sha256 } of [attachment, scan, attached]) name("/files/{sha256}", file(sha256));
    name("/instructions/{id}", paid.id);
    name("/bank/handovers/{id}", handover.id);
    name("/bank/results/{id}", (await bank.conflictOver(paid)).id);
    name("/papers/{id}", paper.id);
    name("/bookings/{id}", booking.id);
    name("/receipts/{id}", ok(await api.get("clerk", `/funds/${fundCode}/entries?limit=1`)).items[0].receipt);
    name("/settlements/{id}", settlement.id);
    name("/dividends/{id}", plan.id);
    name("/letters/{id}", letter.id);
  }

  async function keepPreset(post: Fund["post"], admin: string, text: string) {
    name("/terms-presets/{id}", (await post(admin, "/terms-presets", { name: text, terms: PRESETS["abc-fof"] })).id);
  }

  /** A table that breaks the preset's limits, whose breaches wait for their letter. */
  async function breach({ world, api, code }: Fund, { text }: Marks) {
    const desk = breachDesk(world, api, code);
    await desk.judge("2026-03-02", { [text]: 100 });
    const breaches = await desk.list("task=decide");
    ok(await desk.decide(breaches, "passive"));
    name("/breaches/{id}", breaches[0].id);
  }

  /** A pool, and each side's explanation of a difference between their books. */
  async function poolAndBooks({ api, post, code, id: fundId }: Fund, { text }: Marks) {
    await post("maker", "/pools", { kind: "pool", fundCodes: [code], source: text, codes: ["600001"] });
    name("/pools/{id}", (await db.poolVersion.findFirstOrThrow({ where: { fundId } })).id);
    const day = `/funds/${code}/books/${TODAY}`;
    for (const [index, { kind, differences }] of ok(await api.get("clerk", day)).comparisons.entries())
      await post(index === 0 ? "maker" : "clerk", `${day}/explanations`, { kind, differences, ground: "timing", text });
  }

  const stateFact = ({ post }: Fund, username: string, { text }: Marks) =>
    post(username, "/facts", { source: text, items: [{ subject: "600002", name: text, facts: { issuer: text } }] });

  /** One half signed, and one that was dropped before it was sent. */
  async function draft(fund: Fund, marks: Marks) {
    const { api } = fund;
    const attachment = await uploadNote(api, "maker", marks.text);
    const changes = { ...instructionOf(fund, marks), attachments: [attachment], payDate: "2026-03-05" };
    const unsent = await api.play(await api.draft(changes), ["maker", "submit"]);
    await api.play(await api.draft(instructionOf(fund, marks)), ["maker", "cancel", { reason: marks.text }]);
    await fund.post("maker", "/templates", { instructionId: unsent.id, name: marks.text });
    name("/instructions/{id}", unsent.id);
    name("/files/{sha256}", marks.file(attachment.sha256));
  }

  async function payeeBook({ players, post }: Fund, { text, account }: Marks) {
    await changeList(players, { kind: "PAYEE", add: [{ ...PAYEE, name: text, account }] });
    await shareList(players, { kind: "DEPOSIT_BANK", name: text, fundCodes: [], items: [{ name: text }] });
    await keepPreset(post, "manager-admin", text);
  }

  async function custodiansOwn({ api, post, players, code, custodian }: Fund, { text, amount, number }: Marks) {
    await keepPreset(post, "custodian-admin", text);
    await post("custodian-admin", "/desks", {
      name: text,
      fundCodes: [code],
      personIds: [cast.accounts[READERS[custodian]].id],
    });
    const pending = await book(players, {
      fundCode: code,
      kind: "RECEIPT",
      amount: amount(),
      memo: text,
      pending: true,
    });
    name("/bookings/{id}", pending.id);
    const [{ seq: entrySeq }] = ok(await api.get("clerk", `/funds/${code}/entries?kind=RECEIPT`)).items;
    const correction = {
      id: randomUUID(),
      currency: "CNY",
      reason: text,
      changes: [{ entrySeq, reference: number() }],
    };
    const { content } = await post("clerk", `/funds/${code}/corrections/preview`, correction);
    await post(
      "clerk",
      `/funds/${code}/corrections`,
      await players.signed("clerk", "correction.propose", content, correction),
    );
  }

  /** As a restore leaves a fund: held, with a payment to account for. */
  async function hold({ post, code, id: fundId }: Fund, { amount, number, account }: Marks) {
    await db.reconciliation.create({
      data: { id: randomUUID(), fundId, backupTakenAt: clock.now(), restoredAt: clock.now() },
    });
    const lost = { currency: "CNY", amount: amount(), payeeAccount: account, bankReference: number() };
    await post("clerk", `/reconciliations/${code}/payments`, lost);
  }

  const everyone = between();
  for (const tenant of ["manager", "otherManager", "custodian", "otherCustodian", "auditor"] as const) {
    const id = cast.organisations[tenant];
    const { kind, name: title } = await db.organisation.findUniqueOrThrow({ where: { id } });
    const acquainted = [tenant, ...KNOWN_TO[tenant]!];
    const people = await db.person.findMany({ where: { organisationId: id } });
    const keys = await db.signingKey.findMany({ where: { person: { organisationId: id } } });
    for (const person of people) {
      const known = [
        person.id,
        ...keys.flatMap((key) => (key.personId === person.id ? [key.id, key.fingerprint] : [])),
      ];
      keeper.add(
        `${tenant}'s people`,
        person.roles.includes("admin") ? [...acquainted, "operator"] : acquainted,
        known,
      );
    }
    keeper.add(`the ${tenant} itself`, [...acquainted, "operator"], [id, title]);
    await keeper.during(`${tenant}'s admins`, [...acquainted, "operator"], async () => {
      const grant = { roles: ALL_ROLES[kind], caps: null };
      for (const admin of [READERS[tenant], STAND_INS[tenant]?.[`${kind}-admin`] ?? []].flat())
        await changeRoster(tenant, { personId: cast.accounts[admin]!.id, grant });
    });
    await keeper.during(`${tenant}'s newcomer`, acquainted, (marks) => newcomer(tenant, marks));
    await keeper.during(`${tenant}'s own affairs`, [tenant], (marks) => ownAffairs(tenant, `${kind}-admin`, marks));
    name("/organisations/{id}", id);
  }

  const funds: Fund[] = [];
  for (const [manager, custodian, ...auditor] of [
    ["manager", "custodian", "auditor"],
    ["manager", "otherCustodian"],
    ["otherManager", "otherCustodian", "auditor"],
  ] as const) {
    const readers = [manager, custodian, ...auditor];
    funds.push(
      await keeper.during(`${manager}'s fund at ${custodian}`, readers, (marks) => open(manager, custodian, marks)),
    );
  }
  const [byManager, , byCustodian] = funds as [Fund, Fund, Fund];
  await keeper.during(EARLIER_BUSINESS, ["manager", "custodian"], (marks) => deal(byManager, marks).then(judgeDueDays));

  clock.set(TEST_START);
  for (const fund of funds) {
    const { manager, custodian, code } = fund;
    const auditorIf = (...granted: Fund[]) => (granted.includes(fund) ? (["auditor"] as const) : []);
    const both = [manager, custodian, ...auditorIf(byManager, byCustodian)];
    await keeper.during(`business in ${code}`, both, (marks) => deal(fund, marks));
    await keeper.during(`breaches in ${code}`, both, (marks) => breach(fund, marks));
    await keeper.during(`drafts in ${code}`, [manager, ...auditorIf(byManager)], (marks) => draft(fund, marks));
    await keeper.during(`${manager}'s payee book`, [manager], (marks) => payeeBook(fund, marks));
    await keeper.during(`${custodian}'s own`, [custodian, ...auditorIf(byCustodian)], (marks) =>
      custodiansOwn(fund, marks),
    );
    await keeper.during(`the recovery of ${code}`, both, (marks) => hold(fund, marks));
  }
  // Last, since they leave days to be judged, whose runs would count as the next fund's secrets.
  for (const fund of funds) {
    const { manager, custodian, code } = fund;
    const both = [manager, custodian, ...([byManager, byCustodian].includes(fund) ? (["auditor"] as const) : [])];
    await keeper.during(`the pool and books of ${code}`, both, (marks) => poolAndBooks(fund, marks));
    await keeper.during(`${manager}'s facts`, [manager], (marks) => stateFact(fund, "maker", marks));
    await keeper.during(`${custodian}'s facts`, [custodian], (marks) => stateFact(fund, "clerk", marks));
  }

  const grant = (fund: Fund, admin: string, period: object) =>
    keeper.during(`the grant of ${fund.code}`, [fund.manager, fund.custodian, "auditor"], () =>
      fund.post(admin, "/audit-grants", { fundCodes: [fund.code], auditorId: cast.organisations.auditor, ...period }),
    );
  await grant(byManager, "manager-admin", { fromDate: "2026-03-01", toDate: "2026-03-31" });
  await grant(byCustodian, "custodian-admin", {});
  for (const { post, players, code, manager, custodian } of [byManager, byCustodian]) {
    await keeper.during(`the balances of ${code}`, [manager, custodian, "auditor"], async () => {
      const asked = { fundCodes: [code], date: addDays(TODAY, -1) };
      const [{ confirmationId }] = (await post("auditor", "/balance-confirmations", asked)).results;
      await signBalance(players, confirmationId);
      name("/balance-confirmations/{id}", confirmationId);
    });
  }
  for (const tenant of ["manager", "otherManager"] as const)
    await keeper.during(`${tenant}'s new key`, [tenant, ...KNOWN_TO[tenant]!, "operator"], () => replaceKey(tenant));
  // What awaits a second admin has not gone to the other side yet.
  for (const { world: theirs, post, code, manager, custodian } of [byManager, byCustodian]) {
    await keeper.during(`${manager}'s held notice`, [manager], async ({ text }) => {
      await post("manager-admin", "/security/second-admin/require");
      await noticeDesk(theirs).propose({ number: text, fundCodes: [code] });
    });
    await keeper.during(`${custodian}'s held fund`, [custodian], async (marks) => {
      await post("custodian-admin", "/security/second-admin/require");
      await proposeFund(manager, custodian, marks);
    });
  }
  // For the auditor's access log.
  ok(await everyone.api.get(READERS.auditor, `/funds/${byManager.code}`));
  const { version } = ok(await everyone.api.get("operator", "/calendar"));
  await everyone.post("operator", "/calendar/closures", { version, date: "2026-03-05", scope: "all", reason: "台风" });
  await checkpointChangedLogs();
  return { secretsIn: keeper.secretsIn, named, funds };
}
