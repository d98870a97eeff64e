import { setTimeout as sleep } from "node:timers/promises";
import { toDecimal } from "@/lib/domain/platform/money/money";
import { type Accounts, ApiClient, type Held, type Send, WHOLE_LIFE } from "../api-client";
import { DEMO_DAY } from "../instance";

const RETRY_PAUSE_MS = 100;
const MAX_TRIES = 1_200;

/** A payment, and every answer that acknowledged a step of it. */
export interface Paid {
  fundCode: string;
  amount: bigint;
  answers: Held[];
}

/** Concurrent clients that pay until told to finish, repeating each request, key and all, until it is answered. */
export class Clients {
  readonly paid: Paid[] = [];
  acknowledged = 0;
  repeats = 0;
  private finishing = false;
  private turn = 0;

  constructor(
    private readonly servers: Send[],
    private readonly accounts: Accounts,
  ) {}

  /** Settles once all have finished the payment in hand, or as soon as one gets an answer that it should not. */
  async run(count: number): Promise<void> {
    const api = new ApiClient(this.persist, this.accounts);
    await Promise.all(Array.from({ length: count }, (_, index) => this.keepPaying(api, `DEMO0${(index % 5) + 1}`)));
  }

  finish(): void {
    this.finishing = true;
  }

  private async keepPaying(api: ApiClient, fundCode: string): Promise<void> {
    while (!this.finishing) {
      const paid: Paid = { fundCode, amount: BigInt(this.paid.length + 1), answers: [] };
      this.paid.push(paid);
      let held = await api.draft({ fundCode, amount: toDecimal(paid.amount, "CNY"), payDate: DEMO_DAY });
      paid.answers.push(held);
      for (const step of WHOLE_LIFE) paid.answers.push((held = await api.act(held, step)));
    }
  }

  /** Only silence and 503 are tried again. A 500 is a fault of Hufu's, and fails the run. */
  private readonly persist: Send = async (request) => {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const answer = await this.servers[this.turn++ % this.servers.length]?.(request).catch(() => undefined);
      if (answer && answer.status !== 503) {
        this.acknowledged++;
        return answer;
      }
      this.repeats++;
      await sleep(RETRY_PAUSE_MS);
    }
    throw new Error(`${request.path} was never answered`);
  };
}
