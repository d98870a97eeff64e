import { expect } from "vitest";
import type { apiClient } from "../support/api";
import { readPdf } from "../support/read-pdf";

/** Reads the PDF at a path, as the maker unless someone else is named. */
export const pdfReader =
  (api: Pick<ReturnType<typeof apiClient>, "get">) =>
  async (path: string, username = "maker") => {
    const answer = await api.get(username, path);
    expect(answer.headers.get("content-type")).toBe("application/pdf");
    return readPdf(answer.body);
  };

export function expectAll(text: string | undefined, ...parts: string[]) {
  for (const part of parts) expect(text).toContain(part.replace(/\s/g, ""));
}
