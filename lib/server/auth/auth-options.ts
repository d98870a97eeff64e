import type { NextAuthOptions } from "next-auth";
import CredentialsProvider from "next-auth/providers/credentials";
import { logger } from "@/lib/server/platform/logger";
import { runtime } from "@/lib/server/platform/runtime";
import { sessionCookie } from "./session-cookie";
import { endSession, SESSION_SECONDS, startSession } from "./sessions";

export async function authOptions(): Promise<NextAuthOptions> {
  const installation = await runtime();
  const { name, secure } = sessionCookie(installation);
  // next-auth takes its own address from nowhere else.
  process.env.NEXTAUTH_URL = installation.settings.publicUrl;
  return {
    secret: installation.secrets.session,
    session: { strategy: "jwt", maxAge: SESSION_SECONDS },
    cookies: { sessionToken: { name, options: { httpOnly: true, sameSite: "lax", path: "/", secure } } },
    pages: { signIn: "/sign-in", error: "/sign-in" },
    providers: [
      CredentialsProvider({
        credentials: { username: {}, password: { type: "password" } },
        async authorize(credentials) {
          // The id becomes the token's subject.
          const id = await startSession(credentials).catch((error: unknown) => {
            logger.error("sign-in.failed", { error });
            // next-auth hands the message to the browser, which shows it as a refusal's code.
            throw new Error("UNEXPECTED");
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
