import { afterAll, beforeEach, expect, vi } from "vitest";

// Whoever runs the tests may have these set for a real installation.
for (const name of ["OUTBOUND_PROXY", "OUTBOUND_NO_PROXY", "OUTBOUND_CA_FILE"]) delete process.env[name];

// Files share a process, so none may leave a spy or a setting to the next.
afterAll(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

// A sentence that lacks one of its arguments is only logged, and people are shown its key.
beforeEach(() => {
  const [logError, brokenSentences] = [console.error, [] as string[]];
  console.error = (first, ...rest) => {
    if (first?.code === "FORMATTING_ERROR") brokenSentences.push(first.message);
    logError(first, ...rest);
  };
  return () => {
    console.error = logError;
    expect(brokenSentences).toEqual([]);
  };
});
