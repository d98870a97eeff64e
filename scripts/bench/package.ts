import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createWriteStream } from "node:fs";
import { stat } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { type Held, WHOLE_LIFE } from "../api-client";
import { hufuCommand } from "../instance";
import { costOf, elapsedMs, inSeconds, percentile, report, whole } from "./figures";
import type { Rig } from "./rig";

const PURPOSE = "审计包样本";
const PACKAGE = `/exports/package?q=${encodeURIComponent(PURPOSE)}`;
const BATCH_SIZE = 200;
const ATTACHMENT_BYTES = 100_000;
const DRAFTS = 60;
/** Long enough for the package to be at full speed again when the next draft comes. */
const BETWEEN_DRAFTS_MS = 250;

/** Of its own, and as hard to compress as a scan. */
async function attachment({ send, accounts }: Rig): Promise<object> {
  const { text } = await send({
    method: "POST",
    path: "/api/v1/files?kind=attachment&filename=ticket.csv",
    headers: { authorization: `Bearer ${accounts.maker?.token}` },
    body: `n,text\n${randomBytes(ATTACHMENT_BYTES * 0.75)
      .toString("base64")
      .replace(/.{1,80}/g, "1,$&\n")}`,
  });
  const { name, sha256 } = JSON.parse(text);
  return { name, sha256 };
}

async function pay(rig: Rig, count: number): Promise<void> {
  for (let paid = 0; paid < count; paid += BATCH_SIZE) {
    let held: Held[] = [];
    while (held.length < Math.min(BATCH_SIZE, count - paid)) {
      const attachments = [await attachment(rig)];
      held.push(await rig.api.draft({ ...rig.payment(held.length), purpose: PURPOSE, attachments }));
    }
    for (const step of WHOLE_LIFE) held = await rig.api.batch(held, step);
  }
}

async function timeDrafts(rig: Rig): Promise<string> {
  const times: number[] = [];
  while (times.length < DRAFTS) {
    await sleep(BETWEEN_DRAFTS_MS);
    times.push(await elapsedMs(() => rig.api.draft(rig.payment(times.length))));
  }
  return `median ${whole(percentile(times, 50))} ms, slowest ${whole(Math.max(...times))} ms`;
}

/** Executed payments over five funds, each with a form, a receipt, an attachment and evidence. */
export async function measurePackage(rig: Rig, count: number): Promise<void> {
  await pay(rig, count);
  const file = path.join(rig.dataDir, "package.zip");
  const cost = await costOf(rig.instance.pid, async () =>
    pipeline(await rig.download("auditor", PACKAGE), createWriteStream(file)),
  );
  report(
    `The auditor's package of ${whole(count)} instructions`,
    `${cost}; ${whole((await stat(file)).size / 2 ** 20)} MB of ZIP`,
  );

  const { key } = await rig.api.call<{ key: string }>("auditor", "/log-key");
  const verifier = spawn(process.execPath, [hufuCommand(), "verify", file, "--key", key], {
    stdio: ["ignore", "ignore", "inherit"],
  });
  const verifying = await elapsedMs(() => once(verifier, "close"));
  if (verifier.exitCode !== 0) throw new Error("The package did not verify");
  report("`hufu verify` on it", inSeconds(verifying));

  const alone = await timeDrafts(rig);
  const another = (await rig.download("auditor", "/exports/package")).resume();
  report("A draft while a package is made; without one", `${await timeDrafts(rig)}; ${alone}`);
  another.destroy();
}
