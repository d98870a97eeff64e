import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import sharp from "sharp";
import { expect, test } from "vitest";
import { apiClient, ok } from "../../support/api";
import { useDatabase } from "../../support/database";
import { readPdf } from "../../support/read-pdf";
import { feeDesk } from "./support";

const world = useDatabase();
const api = apiClient(world);
const desk = feeDesk(world, api);

const print = async (path: string): Promise<Buffer> => ok(await api.get("clerk", path));

/** Each picture as someone would lift it from the file, with all that is drawn over it left behind. */
function picturesIn(bytes: Buffer) {
  return [...bytes.toString("latin1").matchAll(/\/Subtype \/Image\n([^]*?)>>\nstream\n/g)].map((found) => {
    const entry = (name: string) => Number(new RegExp(`/${name} (\\d+)`).exec(found[1]!)![1]);
    const [width, height, start] = [entry("Width"), entry("Height"), found.index + found[0].length];
    const stored = inflateSync(bytes.subarray(start, start + entry("Length")));
    // Rows of RGB, each after a byte that says it is not filtered.
    const stride = 1 + width * 3;
    const rows = Array.from({ length: height }, (_, row) => stored.subarray(row * stride, (row + 1) * stride));
    expect([stored.length, ...new Set(rows.map((row) => row[0]))]).toEqual([height * stride, 0]);
    return { width, height, data: Buffer.concat(rows.map((row) => row.subarray(1))) };
  });
}
type Picture = ReturnType<typeof picturesIn>[number];

/** Of a sample's ink, the share that the picture has lost; and of its blank paper, the share that the picture has inked. */
async function damageTo(sample: string, { data, width, height }: Picture) {
  const file = readFileSync(new URL(`../../../prisma/demo/images/${sample}.png`, import.meta.url));
  const clean = await sharp(file)
    .flatten({ background: "white" })
    .resize(width, height, { fit: "fill" })
    .raw()
    .toBuffer();
  const counts = { ink: 0, erased: 0, paper: 0, inked: 0 };
  for (let pixel = 0; pixel < width * height; pixel++) {
    // Red and blue ink both hold little green.
    const [was, is] = [clean[pixel * 3 + 1]! < 160, data[pixel * 3 + 1]! < 160];
    counts[was ? "ink" : "paper"]++;
    if (was !== is) counts[was ? "erased" : "inked"]++;
  }
  return { erased: counts.erased / counts.ink, inked: counts.inked / counts.paper };
}

async function expectSpoilt(bytes: Buffer, samples: string[]) {
  expect(bytes.includes("/SMask")).toBe(false);
  const pictures = picturesIn(bytes);
  expect(pictures).toHaveLength(samples.length);
  for (const [index, picture] of pictures.entries()) {
    expect(Math.max(picture.width, picture.height)).toBeLessThanOrEqual(240);
    const { erased, inked } = await damageTo(samples[index]!, picture);
    expect(erased).toBeGreaterThan(0.2);
    expect(inked).toBeGreaterThan(0.04);
    // It is still plainly that seal.
    expect(erased).toBeLessThan(0.7);
  }
}

test("an instruction's seals are opaque and overprinted in their own pixels, each with its number", async () => {
  const [one, other] = [await api.sent(), await api.sent()];
  const bytes = await print(`/instructions/${one.id}/pdf`);
  await expectSpoilt(bytes, ["maker-seal", "checker-seal", "signer-seal", "company-seal"]);
  const [mine, theirs] = [picturesIn(bytes), picturesIn(await print(`/instructions/${other.id}/pdf`))];
  expect(mine.filter(({ data }, index) => data.equals(theirs[index]!.data))).toEqual([]);
});

test("so are a notice's specimens and seals", async () => {
  const { id } = await world.db.notice.findFirstOrThrow({ where: { number: "示例授字第001号" } });
  const people = ["maker", "checker", "signer", "junior-signer", "all-steps"];
  const samples = [...people.flatMap((name) => [`${name}-specimen`, `${name}-seal`]), "company-seal"];
  await expectSpoilt(await print(`/notices/${id}/pdf`), samples);
});

test("a fee prints who confirmed it and who gave it a new date, with their keys", async () => {
  await desk.accrue();
  ok(await desk.confirm("CUSTODY_FEE", "all-steps"));
  const made = await desk.instruction(ok(await desk.confirm("CUSTODY_FEE", "clerk2")).instructionId);
  world.clock.set("2026-04-22T09:30:00+08:00");
  await api.play(made, ["signer", "redate", { payDate: "2026-04-22" }]);
  const { text, pages } = await readPdf(await print(`/instructions/${made.id}/pdf`));
  expect(pages).toHaveLength(1);
  for (const [label, username] of [
    ["确认费用", "all-steps"],
    ["改期签名", "signer"],
    ["确认费用", "clerk2"],
  ] as const) {
    const { by, signed } = await desk.confirmation(username, {});
    expect(text).toMatch(new RegExp(`${label}${by.name}[^密]+密钥${signed.keyFingerprint.slice(0, 16)}`));
  }
});

test("a receipt is stamped with the value date, however late the payment is confirmed", async () => {
  const paying = await api.play(await api.sent(), ["clerk", "review"], ["approver", "release"]);
  world.clock.set("2026-04-24T09:30:00+08:00");
  await api.play(paying, ["clerk", "confirm", { bankReference: "HV0000124" }]);
  const { text } = await readPdf(await print(`/instructions/${paying.id}/receipt`));
  expect(text).toContain(`已执行${paying.payDate}电子回单专用章`);
});
