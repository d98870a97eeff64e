// Turbopack loads a package that it does not bundle by a hashed name, through a link in .next/node_modules. npm packs
// no links, so the server's chunks are made to ask for the package by its own name.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

const LINKS = ".next/node_modules";

const hashedNames = readdirSync(LINKS).flatMap((name) =>
  name.startsWith("@") ? readdirSync(path.join(LINKS, name)).map((inScope) => `${name}/${inScope}`) : [name],
);

for (const name of readdirSync(".next/server", { recursive: true }).filter((file) => file.endsWith(".js"))) {
  const file = path.join(".next/server", name);
  const built = readFileSync(file, "utf8");
  const plain = hashedNames.reduce(
    (text, hashed) => text.replaceAll(`"${hashed}`, `"${hashed.replace(/-[0-9a-f]{16}$/, "")}`),
    built,
  );
  if (plain !== built) writeFileSync(file, plain);
}
rmSync(LINKS, { recursive: true });
