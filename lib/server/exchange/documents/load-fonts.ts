import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import path from "node:path";
import type { Fonts } from "@/lib/formats/pdf/pen";
import { packageRoot } from "@/lib/server/platform/package-root";

/** Found from the package's root, since bundles move this module about. Not kept: the two files are 20 MB. */
export async function loadFonts(): Promise<Fonts> {
  const { resolve } = createRequire(path.join(packageRoot(), "package.json"));
  const read = (weight: string): Promise<Buffer> =>
    readFile(resolve(["@expo-google-fonts/noto-sans-sc", weight, `NotoSansSC_${weight}.ttf`].join("/")));
  const [regular, bold] = await Promise.all([read("400Regular"), read("700Bold")]);
  return { regular, bold };
}
