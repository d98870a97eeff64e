import path from "node:path";
import { z } from "zod";
import { StartupError } from "./startup-error";

export type Settings = {
  demo: boolean;
  port: number;
  host: string;
  /** The origin that people type, without a trailing slash. */
  publicUrl: string;
  /** An absolute path. */
  dataDir: string;
  databaseUrl?: string;
  demoStart?: Date;
  /** Requests a minute for each API token. There is no limit without it, or at 0. */
  apiRateLimit?: number;
};

type Environment = Record<string, string | undefined>;

const PORT_CURE = "must be a whole number from 1 to 65535";
const RATE_CURE = "must be a whole number of requests a minute, or 0 for no limit";
const ORIGIN_CURE = "must be an address without a path, such as https://hufu.example.com";

const schema = z.object({
  PORT: z.coerce.number(PORT_CURE).int(PORT_CURE).min(1, PORT_CURE).max(65535, PORT_CURE).default(3000),
  HOST: z.string().default("127.0.0.1"),
  PUBLIC_URL: z
    .url({ protocol: /^https?$/, error: ORIGIN_CURE, abort: true })
    .refine((url) => new URL(url).pathname === "/", ORIGIN_CURE)
    .optional(),
  API_RATE_LIMIT: z.coerce.number(RATE_CURE).int(RATE_CURE).min(0, RATE_CURE).default(6000),
  DATA_DIR: z.string().optional(),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "must look like postgres://user:password@host:5432/database")
    .optional(),
  DEMO_START: z.iso.datetime({ offset: true, error: "must be a time such as 2026-03-03T09:30:00+08:00" }).optional(),
});

/** Reads any part's settings. An empty variable counts as unset; a bad one is named, and its value never shown. */
export function parseEnvironment<Shape extends z.ZodType>(
  shape: Shape,
  env: Environment = process.env,
): z.output<Shape> {
  const result = shape.safeParse(Object.fromEntries(Object.entries(env).filter(([, value]) => value)));
  if (result.success) return result.data;
  throw new StartupError(
    `${result.error.issues.map((issue) => `${issue.path.join(".")} ${issue.message}`).join("; ")}.`,
  );
}

export function readSettings({ demo }: { demo: boolean }, env: Environment = process.env): Settings {
  const values = parseEnvironment(schema, env);
  return {
    demo,
    port: values.PORT,
    host: values.HOST,
    publicUrl: new URL(values.PUBLIC_URL ?? `http://${reachableHost(values.HOST)}:${values.PORT}`).origin,
    dataDir: path.resolve(/* turbopackIgnore: true */ values.DATA_DIR ?? (demo ? "data-demo" : "data")),
    apiRateLimit: demo ? undefined : values.API_RATE_LIMIT,
    databaseUrl: values.DATABASE_URL,
    demoStart: demo && values.DEMO_START ? new Date(values.DEMO_START) : undefined,
  };
}

function reachableHost(host: string): string {
  if (host === "0.0.0.0" || host === "::") return "localhost";
  return host.includes(":") ? `[${host}]` : host;
}
