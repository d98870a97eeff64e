import { readMigrations } from "@/lib/server/platform/database/migrate";
import { schemaDifference } from "./schema-difference";

const script = await schemaDifference(await readMigrations());
if (script) console.error(`${script}\n\nThe migrations lack the above. Write it with: npm run migration -- NAME`);
else console.log("The migrations and the schema agree.");
process.exitCode = script ? 1 : 0;
