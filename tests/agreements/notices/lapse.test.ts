import { expect, it } from "vitest";
import { apiClient, ok } from "@/tests/support/api";
import { useDatabase } from "@/tests/support/database";
import { noticeDesk } from "./support";

const world = useDatabase();
const api = apiClient(world);
const desk = noticeDesk(world);

it("reopens the step of someone whom the confirmed notice leaves out", async () => {
  const { id } = await api.play(await api.draft({ fundCode: "DEMO01" }), ["maker", "submit"], ["checker", "check"]);
  const status = async () => ok(await api.get("maker", `/instructions/${id}`)).status;
  const people = [desk.named("maker", ["submit"]), desk.named("all-steps", ["check"]), desk.named("signer", ["sign"])];
  const content = await desk.propose({ people });
  expect(await status()).toBe("PENDING_SIGN");
  await desk.confirm(content);
  expect(await status()).toBe("PENDING_CHECK");
});
