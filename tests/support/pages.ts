import { readdirSync } from "node:fs";

/** Every page of the application, such as "/instructions/[id]", found where Next finds it. */
export const PAGES = readdirSync("app", { recursive: true, encoding: "utf8" })
  .map((file) => `app/${file.replaceAll("\\", "/")}`)
  .filter((file) => /\/page\.[jt]sx?$/.test(file))
  .sort()
  .map((file) => ({
    file,
    route: file.replace(/^app|\/\([^/]+\)|\/page\.\w+$/g, "") || "/",
    isPublic: file.startsWith("app/(auth)/"),
  }));
