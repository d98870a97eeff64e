import { describe, expect, test } from "vitest";
import { noticeDesk } from "../agreements/notices/support";
import { apiClient, outcome } from "../support/api";
import { useDatabase } from "../support/database";
import { accepting, eventsOf, reach, reread, WHY } from "./moves";

const world = useDatabase();
const api = apiClient(world);
const tried = async (...move: Parameters<typeof api.act>) => outcome(await api.act(...move));

// The rules are tested in lib/domain/instructions. These show that the stored notice, keys and steps reach them.
test("whoever wrote a draft does not check it", async () => {
  const submitted = await api.play(await api.draft({}, "all-steps"), ["maker", "submit"]);
  expect(await tried("all-steps", submitted, "check")).toBe("403 SAME_PERSON");
});

describe("the notice", () => {
  test("asks for two different signers above its tier", async () => {
    const short = accepting("SHORT_OF_FUNDS");
    const signed = async (amount: string) =>
      api.play(await reach(api, "PENDING_SIGN", { amount }), ["signer", "sign", short]);
    const half = await signed("500000000.01");
    expect(half).toMatchObject({ status: "PENDING_SIGN", receivedAt: null });
    expect(await tried("signer", half, "sign", short)).toBe("403 SAME_PERSON");
    expect((await api.play(half, ["all-steps", "sign", short])).status).toBe("RECEIVED");
  });

  test("when replaced, reopens the first step that no longer counts and leaves what has arrived valid", async () => {
    const fund = { fundCode: "DEMO02" };
    const checked = await reach(api, "PENDING_SIGN", fund);
    const byLeaver = await api.play(await api.draft(fund, "all-steps"), ["all-steps", "submit"]);
    const arrived = await api.sent(fund);
    const notices = noticeDesk(world);
    const people = [
      notices.named("maker", ["submit"]),
      notices.named("unlisted", ["check"]),
      notices.named("signer", ["sign"]),
    ];
    await world.db.person.update({
      where: { id: world.cast.accounts.unlisted.id },
      data: { roles: ["checker", "signer"] },
    });
    await notices.confirm(await notices.propose({ fundCodes: ["DEMO02"], people }));

    expect(await reread(api, checked)).toMatchObject({ status: "PENDING_CHECK", steps: [{ step: "submit" }] });
    expect(await reread(api, byLeaver)).toMatchObject({ status: "DRAFT", steps: [] });
    expect((await eventsOf(api, checked)).at(-1)).toMatchObject({ action: "lapse", actor: null });
    expect(await tried("checker", await reread(api, checked), "check")).toBe("403 NOT_AUTHORISED");
    const release = accepting("AUTHORITY_SINCE_WITHDRAWN");
    expect((await api.play(arrived, ["clerk", "review"], ["approver", "release", release])).status).toBe("PAYING");
  });
});

test("a signature counts only for its own content, body, action and person", async () => {
  const [instruction, other] = [await api.sent(), await api.sent()];
  const good = await api.actionBody("signer", instruction, "cancel", WHY);
  const bodies = [
    await api.actionBody("signer", other, "cancel", WHY),
    await api.actionBody("signer", instruction, "sign", WHY),
    await api.actionBody("all-steps", instruction, "cancel", WHY),
    { ...good, reason: "另一个理由" },
    { ...good, acknowledge: ["LATE"] },
    { ...good, signature: "not a signature" },
    { ...good, signature: undefined },
  ];
  const cancel = async (body: object) =>
    outcome(await api.post("signer", `/instructions/${instruction.id}/cancel`, body));
  for (const body of bodies) expect(await cancel(body)).toBe("403 BAD_SIGNATURE");
  expect(await cancel(good)).toBe("200");
});

test("where several refusals apply, the first in the fixed order is given", async () => {
  const pending = await reach(api, "PENDING_SIGN", { amount: "450000000.00" });
  const stale = { ...pending, version: 1 };
  const misread = { ...pending, digest: "0".repeat(64) };
  const wrong = { reason: 7 };
  expect([
    outcome(await api.post(null, `/instructions/${pending.id}/sign`, "{")),
    await tried("outsider", stale, "sign", wrong),
    await tried("auditor", stale, "sign", wrong),
    await tried("checker", stale, "check", wrong),
    await tried("unlisted", { ...misread, version: 1 }, "sign", wrong),
    await tried("unlisted", misread, "sign", wrong),
    await tried("unlisted", pending, "sign", wrong),
    await tried("junior-signer", pending, "sign", wrong),
    await tried("signer", pending, "sign", wrong),
    await tried("signer", pending, "sign"),
  ]).toEqual([
    "401 UNAUTHENTICATED",
    "404 NOT_FOUND",
    "403 ROLE_REQUIRED",
    "409 WRONG_STATUS",
    "409 STALE_VERSION",
    "403 BAD_SIGNATURE",
    "403 NOT_AUTHORISED",
    "403 OVER_CAP",
    "422 INVALID",
    "422 WARNINGS_UNACKNOWLEDGED",
  ]);
});
