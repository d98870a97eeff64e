// Builds the offline verifier: one HTML file, with the code of `hufu verify` inside it.
import { createHash } from "node:crypto";
import { mkdir, readdir, readFile, rename, writeFile } from "node:fs/promises";
import path from "node:path";
import { build } from "esbuild";

const SOURCE = "components/audit/verifier";
const OUTPUT = "dist/verify.html";

/** @type {import("esbuild").Plugin} */
const withoutNode = {
  name: "without-node",
  setup({ onResolve }) {
    onResolve({ filter: /\/crypto\/native$/ }, () => ({ path: path.resolve("lib/formats/crypto/portable.ts") }));
    // Only signing calls it, and that is left out.
    onResolve({ filter: /^(node:)?crypto$/ }, ({ path: name }) => ({ path: name, external: true, sideEffects: false }));
  },
};

/** The file is passed on by itself, so it carries the licences of what is in it. */
async function licencesOf(inputs) {
  const folders = inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  const texts = [];
  for (const folder of [...new Set(folders)].sort()) {
    const file = (await readdir(folder)).find((name) => /^licen[cs]e/i.test(name));
    const { name, version, license } = JSON.parse(await readFile(path.join(folder, "package.json"), "utf8"));
    texts.push(`${name} ${version} (${license})\n\n${file ? await readFile(path.join(folder, file), "utf8") : ""}`);
  }
  return texts.join("\n\n").replace(/-(?=-)/g, "- ");
}

export async function bundleVerifier() {
  const { browserslist } = JSON.parse(await readFile("package.json", "utf8"));
  const { outputFiles, metafile } = await build({
    entryPoints: [`${SOURCE}/main.ts`],
    target: browserslist.map((browser) => browser.replace(" ", "")),
    plugins: [withoutNode],
    define: { "process.env.NODE_ENV": '"production"' },
    bundle: true,
    minify: true,
    charset: "utf8",
    legalComments: "none",
    metafile: true,
    write: false,
    logLevel: "warning",
  });
  const script = outputFiles[0].text;
  const [{ inputs, imports }] = Object.values(metafile.outputs);
  if (imports.some(({ kind }) => kind !== "dynamic-import"))
    throw new Error("The offline verifier must not need Node.");
  // HTML would read on past the script's end.
  if (/<!--[^]*<script/i.test(script)) throw new Error("The offline verifier's script cannot be put inside a page.");

  const page = (await readFile(`${SOURCE}/page.html`, "utf8"))
    .replace("SCRIPT_HASH", `sha256-${createHash("sha256").update(script).digest("base64")}`)
    .replace('<script src="main.ts">', () => `<script>${script}`);
  const used = Object.keys(inputs).filter((input) => inputs[input].bytesInOutput > 0);
  await mkdir(path.dirname(OUTPUT), { recursive: true });
  // A server may be reading it.
  await writeFile(`${OUTPUT}.${process.pid}`, `${page}<!-- Third-party notices\n\n${await licencesOf(used)}\n-->\n`);
  await rename(`${OUTPUT}.${process.pid}`, OUTPUT);
}
