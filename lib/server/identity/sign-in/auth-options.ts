import type { NextAuthOptions } from "next-auth";
import CredentialsProvider from "next-auth/providers/credentials";
import { SESSION_HOURS } from "@/lib/domain/identity/session";
import { isRefusal } from "@/lib/domain/platform/refusal";
import { logger } from "@/lib/server/platform/logger";
import { runtime } from "@/lib/server/platform/runtime";
import { sessionCookie } from "./session-cookie";
import { endSession, startSession } from "./sessions";

export function authOptions(): NextAuthOptions {
  const installation = runtime();
  const { name, secure } = sessionCookie(installation);
  // next-auth takes its own address from nowhere else.
  process.env.NEXTAUTH_URL = installation.settings.publicUrl;
  return {
    secret: installation.secrets.session,
    session: { strategy: "jwt", maxAge: SESSION_HOURS * 3600 },
    useSecureCookies: secure,
    cookies: { sessionToken: { name, options: { httpOnly: true, sameSite: "lax", path: "/", secure } } },
    pages: { signIn: "/sign-in", error: "/sign-in" },
    providers: [
      CredentialsProvider({
        credentials: { username: {}, password: { type: "password" }, code: {} },
        async authorize(credentials, { headers = {} }) {
          const visitor = { address: headers["x-hufu-client-ip"] ?? "", userAgent: headers["user-agent"] ?? "" };
          // The id becomes the token's subject.
          const id = await startSession(credentials, visitor).catch((error: unknown) => {
            if (!isRefusal(error)) logger.error("sign-in.failed", { error });
            // next-auth hands the message to the browser, which shows it as a refusal's code.
            throw new Error(isRefusal(error) ? error.code : "UNEXPECTED");
          });
          return id ? { id } : null;
        },
      }),
    ],
    events: {
      async signOut({ token }) {
        if (token?.sub) await endSession(token.sub);
      },
    },
    logger: {
      error: (code) => logger.error("next-auth", { code }),
      warn: (code) => logger.warn("next-auth", { code }),
    },
  };
}
