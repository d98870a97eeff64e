import { expect, test } from "vitest";
import { getCalendarWarnings } from "@/lib/server/agreements/calendar/get-calendar";
import { apiClient, type Json, ok, outcome } from "../support/api";
import { useDatabase } from "../support/database";

const t = useDatabase();
const api = apiClient(t);

const calendar = async () => ok(await api.get("maker", "/calendar"));
const change = async (path: string, body: object) =>
  api.post("operator", `/calendar/${path}`, { version: (await calendar()).version, reason: "台风", ...body });
const affected = async (username: string) =>
  Object.fromEntries(
    ok(await api.get(username, "/calendar/affected")).items.map(({ id, effect }: Json) => [id, effect]),
  );

test("a closure flags what it affects, for those who may see it, until it is taken back", async () => {
  const before = (await calendar()).years[2026];
  const [sent, draft] = [await api.sent({ payDate: "2026-03-05" }), await api.draft({ payDate: "2026-03-05" })];
  const early = await api.sent({ payDate: "2026-03-06", arriveBy: "09:30" });
  await api.sent({ payDate: "2026-03-09" });
  expect(early.deadline).toMatch(/^2026-03-05/);

  ok(await change("closures", { date: "2026-03-05", scope: "all" }));
  const moved = { kind: "deadline", deadline: early.deadline.replace("03-05", "03-04") };
  const atCustodian = { [sent.id]: { kind: "closed" }, [early.id]: moved };
  expect(await affected("clerk")).toEqual(atCustodian);
  expect(await affected("maker")).toEqual({ ...atCustodian, [draft.id]: { kind: "closed" } });
  expect(await affected("outsider")).toEqual({});
  expect(ok(await api.get("maker", `/instructions/${early.id}`)).deadline).toBe(early.deadline);
  expect(outcome(await api.post("maker", "/instructions", api.input({ payDate: "2026-03-05" })))).toBe(
    "422 NOT_A_WORKING_DAY",
  );
  expect((await getCalendarWarnings()).closures).toEqual([{ date: "2026-03-05", scope: "all", reason: "台风" }]);

  ok(await change("years", { year: "2026", ...before }));
  expect([await affected("maker"), (await getCalendarWarnings()).closures]).toEqual([{}, []]);
  expect(ok(await api.get("auditor", "/calendar/changes?year=2026")).items).toMatchObject([
    { change: "edit", changed: ["2026-03-05"], days: { ...before, confirmed: false } },
    { change: "closure", days: { confirmed: true, holidays: expect.arrayContaining(["2026-03-05"]) } },
  ]);
});

test.each([
  ["2026-03-02", "CLOSURE_IN_PAST"],
  ["2026-03-07", "ALREADY_CLOSED"],
  ["2031-03-03", "CALENDAR_YEAR_UNKNOWN"],
])("a closure on %s is refused", async (date, code) => {
  const { body } = await change("closures", { date, scope: "all" });
  expect(body.fields?.[0].code ?? body.code).toBe(code);
});

test("loading the next year ends the warning, and confirming it needs the version that was checked", async () => {
  t.clock.set("2027-11-16T09:00:00+08:00");
  const deadline = () => api.post("maker", "/deadlines", { fundCode: "DEMO01", type: "OTHER", payDate: "2028-01-04" });
  expect((await getCalendarWarnings()).end).toEqual({ missingYear: "2028", daysLeft: 45, near: true });
  expect(outcome(await deadline())).toBe("422 CALENDAR_YEAR_UNKNOWN");

  const days = { holidays: ["1月1日至3日"], makeupWorkdays: [], exchangeOnlyClosures: [] };
  const { version } = ok(await change("years", { year: "2028", ...days }));
  expect((await getCalendarWarnings()).end.near).toBe(false);
  expect(ok(await deadline()).unconfirmedYear).toBe(true);

  expect(outcome(await change("confirmations", { year: "2028", version: version - 1 }))).toBe("409 STALE_VERSION");
  ok(await change("confirmations", { year: "2028" }));
  expect(ok(await deadline()).unconfirmedYear).toBe(false);
  expect(outcome(await change("years", { year: "2028", ...days }))).toBe("409 CALENDAR_UNCHANGED");
});
