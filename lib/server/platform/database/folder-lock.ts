import { once } from "node:events";
import { realpath, rm } from "node:fs/promises";
import net from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { sha256Hex } from "@/lib/domain/platform/log/sha256";
import { errorCode, StartupError } from "@/lib/server/platform/startup-error";

/**
 * Keeps other processes on this machine out of a folder until the returned function is called.
 * The lock is a listening local socket named after the folder, which the system frees however its process ends.
 */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const digest = sha256Hex(await realpath(folder));
  const address = socketAddress(`hufu-${digest.slice(0, 32)}`);
  if (address.startsWith("/") && !(await answers(address))) await rm(address, { force: true });

  const server = net.createServer((socket) => socket.destroy()).unref();
  try {
    await once(server.listen(address), "listening");
  } catch (error) {
    if (errorCode(error) !== "EADDRINUSE") throw error;
    throw new StartupError(`Another Hufu process is using ${folder}. Stop it, or set DATA_DIR to another folder.`);
  }
  return async () => {
    await once(server.close(), "close");
  };
}

function socketAddress(name: string): string {
  if (process.platform === "linux") return `\0${name}`;
  if (process.platform === "win32") return `\\\\.\\pipe\\${name}`;
  // Elsewhere a socket is a file, which outlives a killed process but no longer answers.
  return path.join(/* turbopackIgnore: true */ tmpdir(), name);
}

function answers(address: string): Promise<boolean> {
  const socket = net.connect(address);
  return once(socket, "connect")
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}
