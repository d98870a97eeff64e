import type { Write } from "@/lib/server/platform/write";

/** What the keeper wrote to the absent party now reaches the organisation that has joined. */
export async function readdressLetters({ tx }: Write, fundId: string, party: object): Promise<void> {
  const [recipientId] = Object.values(party) as string[];
  await tx.letter.updateMany({ where: { fundId }, data: { recipientId } });
}
