// next-auth's client is fetched on first use, as most pages never need it.
const nextAuth = (): Promise<typeof import("next-auth/react")> => import("next-auth/react");

export interface Credentials {
  username: string;
  password: string;
  /** From an authenticator app, or a recovery code. */
  code?: string;
}

/** Null once signed in; otherwise the code of the refusal. */
export async function startSession(credentials: Credentials): Promise<string | null> {
  try {
    const answer = await (await nextAuth()).signIn("credentials", { ...credentials, redirect: false });
    if (!answer) return "CONNECTION_LOST";
    return answer.ok && !answer.error ? null : (answer.error ?? "UNEXPECTED");
  } catch {
    return "CONNECTION_LOST";
  }
}

/** A whole page load, so that nothing of the last person, their unlocked key least of all, stays in memory. */
export function reloadAt(path: string): void {
  window.location.assign(new URL(path, window.location.origin));
}

export async function endSession(): Promise<void> {
  await (await nextAuth()).signOut({ redirect: false });
  reloadAt("/sign-in");
}
