import { toCapitals } from "@/lib/domain/platform/money/capitals";
import { fromDecimal } from "@/lib/domain/platform/money/money";
import { demoImage } from "@/prisma/demo/cast-notice";
import { type apiClient, type Json, ok, PAYEE } from "../../support/api";
import type { TestDatabase } from "../../support/database";

export const at = (time: string) => `2026-03-03T${time}:00+08:00`;
export const CALL = { with: "经办员", phone: "+86 10 5555 0100", at: at("09:25"), recording: "REC-7" };

/** The custodian's handling of paper, through the API. Every refusal but the one under test fails it. */
export function paperDesk(world: TestDatabase, api: ReturnType<typeof apiClient>) {
  let numbered = 0;
  let uploaded: Json;
  const scan = async () =>
    (uploaded ??= ok(await api.post("clerk", "/files?kind=scan&filename=fax.png", await demoImage("fax-genuine"))));
  const signedBy = (steps: Record<string, string>) =>
    Object.entries(steps).map(([step, username]) => ({ step, personId: world.cast.accounts[username]!.id }));

  const arrival = async (changes: object = {}) => ({
    scan: await scan(),
    medium: "fax",
    from: "010-55550199",
    arrivedAt: at("09:20"),
    outage: "专线中断",
    signatories: signedBy({ submit: "maker", check: "checker", sign: "signer" }),
    ...changes,
  });

  async function request(changes: object = {}) {
    const input = api.input({ number: `FAX-${++numbered}`, ...changes });
    return { amountInWords: toCapitals(fromDecimal(input.amount, "CNY"), "CNY"), ...(await arrival()), ...input };
  }

  const read = async (id: string, username = "clerk") => ok(await api.get(username, `/papers/${id}`));
  const recorded = async (changes?: object) => read(ok(await api.post("clerk", "/papers", await request(changes))).id);
  const key = ({ id, amount }: Json, changes: object = {}, username = "clerk2") =>
    api.post(username, `/papers/${id}/key`, { amount, account: PAYEE.account, ...changes });

  async function entered(changes?: object) {
    const paper = await recorded(changes);
    ok(await key(paper));
    return paper;
  }

  const compare = async ({ id, specimens }: Json, index: number, changes: object = {}, username = "clerk") =>
    api.post(username, `/papers/${id}/comparisons`, {
      ...{ specimen: specimens[index].sha256, verdict: "match", crop: (await scan()).sha256 },
      ...{ page: 1, box: { x: 0.6, y: 0.6, width: 0.3, height: 0.3 }, ...changes },
    });

  const instruction = async ({ id }: Json) => ok(await api.get("clerk", `/instructions/${id}`));

  /** With the call made, and the reserved seal and the signer's found to match. */
  async function verified(paper: Json) {
    ok(await api.post("clerk", `/papers/${paper.id}/calls`, CALL));
    for (const index of [0, 1]) ok(await compare(paper, index));
  }

  async function ready(changes?: object) {
    const paper = await entered(changes);
    await verified(paper);
    return instruction(paper);
  }

  const findings = async ({ id }: Json): Promise<string[]> =>
    (await read(id)).checks.filter(({ outcome }: Json) => outcome !== "pass").map(({ code }: Json) => code);

  return { signedBy, arrival, request, read, recorded, key, entered, compare, instruction, verified, ready, findings };
}
