import type { Answer } from "../api-client";
import { signIn } from "../sign-in";
import type { Rig } from "./rig";

/** Someone signed in as a browser would be. */
export interface Visitor {
  cookie: string;
  /** A whole page, as on a first visit. */
  page(path: string): Promise<Answer>;
  /** A page's data alone, as when a live screen reads it again. */
  refresh(path: string): Promise<Answer>;
}

export async function browseAs({ send, accounts }: Rig, username: string): Promise<Visitor> {
  const cookie = await signIn(send, username, accounts[username]?.password);

  async function get(path: string, headers: Record<string, string> = {}): Promise<Answer> {
    const answer = await send({ method: "GET", path, headers: { cookie, ...headers } });
    // Next sends a request for data on to an address of its own, and some pages lead on to their first tab.
    if (answer.status === 307 && answer.headers.location?.match(/^\/(?!sign-in)/))
      return get(answer.headers.location, headers);
    if (answer.status !== 200) throw new Error(`${path} was answered ${answer.status} for ${username}`);
    return answer;
  }

  return { cookie, page: (path) => get(path), refresh: (path) => get(path, { rsc: "1" }) };
}
