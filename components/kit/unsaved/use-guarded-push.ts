import { useRouter } from "next/navigation";
import { leavePage } from "./guards";

/** `router.push`, which first asks if it would lose something typed. */
export function useGuardedPush(): ReturnType<typeof useRouter>["push"] {
  const router = useRouter();
  return (href, options) => leavePage(() => router.push(href, options));
}
