import { afterAll, vi } from "vitest";

// Files share a process, so none may leave a spy or a setting to the next.
afterAll(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});
