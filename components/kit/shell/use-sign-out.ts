import { useTranslations } from "next-intl";
import { useSigner } from "@/components/kit/signing/signer-context";
import { toast } from "@/components/kit/ui/toast";
import { leavePage } from "@/components/kit/unsaved/guards";
import { endSession } from "./session";

export function useSignOut(): () => void {
  const t = useTranslations("shell");
  const signer = useSigner();
  return () => {
    // This needs no server, so someone who walks away from a failed sign-out at least leaves no key unlocked.
    signer.lock();
    leavePage(() => void endSession().catch(() => toast(t("signOutFailed"), "danger")));
  };
}
