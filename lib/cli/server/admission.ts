import type { IncomingMessage, ServerResponse } from "node:http";
import { type Unavailability, unavailableResponse } from "@/lib/api/faults";
import { explainRefusal } from "@/lib/i18n/explain";
import { toLocale } from "@/lib/i18n/types";
import { answerWith } from "./fetch-bridge";
import { answerLater, type NodeHandler } from "./listener";

export interface Admission {
  maxInHand: number;
  databaseIsUp(): boolean;
  onRefused(reason: Unavailability): void;
}

/** Files need no database, and a probe must be able to tell why others are turned away. */
const ALWAYS_ADMITTED = /^\/(_next\/static\/|api\/health$)/;
/** An event stream stays open all day and costs next to nothing. */
const NOT_COUNTED = /^\/api\/v1\/live\b/;

async function turnAway(reason: Unavailability, incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
  if (!incoming.url?.startsWith("/api/")) {
    return answerLater(outgoing, `${explainRefusal("zh", reason)}\n${explainRefusal("en", reason)}\n`);
  }
  const locale = toLocale(incoming.headers["accept-language"]?.slice(0, 2));
  const refuse = async (): Promise<Response> => unavailableResponse(reason, locale);
  return answerWith(refuse, incoming, outgoing);
}

/** Answers 503 at once while the database is away or too much is in hand: a queue would only grow stale. */
export function admitted(handler: NodeHandler, { maxInHand, databaseIsUp, onRefused }: Admission): NodeHandler {
  let inHand = 0;
  return async (incoming, outgoing) => {
    const url = incoming.url ?? "";
    if (ALWAYS_ADMITTED.test(url)) return handler(incoming, outgoing);
    const reason = !databaseIsUp() ? "DATABASE_AWAY" : inHand >= maxInHand && "OVERLOADED";
    if (reason) {
      onRefused(reason);
      return turnAway(reason, incoming, outgoing);
    }
    if (NOT_COUNTED.test(url)) return handler(incoming, outgoing);
    // Until the work ends, not the connection: a client that gives up has freed nothing.
    inHand++;
    return handler(incoming, outgoing).finally(() => inHand--);
  };
}
