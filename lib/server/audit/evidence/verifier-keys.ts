import { runtime } from "@/lib/server/platform/runtime";
import { loadLogKeys } from "./log-key";

export async function getVerifierKeys(): Promise<{ key: string; retired: string[] }> {
  const { signer, retired } = await loadLogKeys(runtime().settings.dataDir);
  return { key: signer.text, retired: retired.map(({ text }) => text) };
}
