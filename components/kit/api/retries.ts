import { type Api, api, ApiProblem, type Method } from "./client";

/** The tries of one request, by method and path, any of which may have gone through unanswered. */
interface Tries {
  method: Method;
  path: string;
  key: string;
  bodies: unknown[];
}

/** An edited retry found that an earlier try went through. `answer` is what was lost then, if it could be had again. */
export class AlreadyDone extends Error {
  constructor(
    readonly answer: unknown,
    /** Lets the next try count as a new request. */
    readonly settle: () => void,
  ) {
    super("ALREADY_DONE");
  }
}

// randomUUID came with Chromium 92.
const newKey = (): string => [...crypto.getRandomValues(new Uint32Array(4))].map((part) => part.toString(16)).join("-");

const idIn = (body: unknown): unknown => (body as { id?: unknown } | undefined)?.id;

/**
 * Keeps one form from doing anything twice. Once an answer is lost, a request keeps its Idempotency-Key until it
 * succeeds, however it is edited or refused meanwhile: no refusal says what became of the earlier try.
 */
export class Retries {
  private readonly inDoubt = new Map<string, Tries>();

  constructor(private readonly client: Api = api) {}

  async run<Result>(work: (api: Api) => Promise<Result>): Promise<Result> {
    const sent = new Map<string, Tries>();
    const call =
      (method: Method): Api[Method] =>
      async (path, body, options) => {
        const name = `${method} ${path}`;
        const { key, bodies } = sent.get(name) ?? this.inDoubt.get(name) ?? { key: newKey(), bodies: [] };
        sent.set(name, { method, path, key, bodies: [...bodies, body] });
        try {
          return await this.client[method](path, body, { idempotencyKey: key, ...options });
        } catch (error) {
          throw (error instanceof ApiProblem && (await this.earlierTry(name, body, error))) || error;
        }
      };
    const { get } = this.client;
    try {
      const result = await work({
        get,
        post: call("post"),
        put: call("put"),
        patch: call("patch"),
        delete: call("delete"),
      });
      for (const name of sent.keys()) this.inDoubt.delete(name);
      return result;
    } catch (error) {
      if (error instanceof ApiProblem && error.outcomeUnknown)
        for (const [name, tries] of sent) this.inDoubt.set(name, tries);
      throw error;
    }
  }

  /** The key or the record's id is used up, so repeating the lost tries does nothing but fetch the first answer. */
  private async earlierTry(name: string, body: unknown, { code }: ApiProblem): Promise<AlreadyDone | undefined> {
    const wentThrough = (other: string, earlier: unknown): boolean =>
      code === "IDEMPOTENCY_CONFLICT"
        ? other === name
        : code.endsWith("ID_TAKEN") && idIn(body) !== undefined && idIn(earlier) === idIn(body);
    let found: AlreadyDone | undefined;
    for (const [other, { method, path, key, bodies }] of this.inDoubt) {
      const settle = (): void => void this.inDoubt.delete(other);
      for (const earlier of bodies.filter((one) => wentThrough(other, one))) {
        try {
          return new AlreadyDone(await this.client[method](path, earlier, { idempotencyKey: key }), settle);
        } catch (error) {
          if (!(error instanceof ApiProblem) || error.outcomeUnknown || error.code === "SECRET_NOT_KEPT") throw error;
          found = new AlreadyDone(undefined, settle);
        }
      }
    }
    return found;
  }
}

const byOwner = new WeakMap<object, Retries>();

/** A form's retries outlast the dialog in which it is reviewed and signed. */
export function retriesOf(owner: object): Retries {
  const retries = byOwner.get(owner) ?? new Retries();
  byOwner.set(owner, retries);
  return retries;
}
