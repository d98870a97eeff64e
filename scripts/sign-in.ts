import type { Answer, Send } from "./api-client";

const cookiesOf = ({ headers }: Answer): string =>
  (headers["set-cookie"] ?? []).map((cookie) => cookie.split(";")[0]).join("; ");

/** Makes the two requests that the sign-in form makes, and gives the session as a Cookie header. */
export async function signIn(send: Send, username: string, password = ""): Promise<string> {
  const csrf = await send({ method: "GET", path: "/api/auth/csrf" });
  const answer = await send({
    method: "POST",
    path: "/api/auth/callback/credentials",
    headers: { cookie: cookiesOf(csrf), "content-type": "application/x-www-form-urlencoded" },
    body: String(new URLSearchParams({ ...JSON.parse(csrf.text), username, password, json: "true" })),
  });
  if (answer.status !== 200) throw new Error(`${username} could not sign in: ${answer.status} ${answer.text}`);
  return cookiesOf(answer);
}
