/**
 * Wraps signing keys with one round of PBKDF2 in place of 600,000, which take a third of a second for each key.
 * Gives the way back. The real derivation is tested in lib/formats.
 */
export function useQuickKeys(): () => void {
  const { subtle } = crypto;
  const derive = subtle.deriveKey.bind(subtle);
  subtle.deriveKey = (algorithm, ...rest) =>
    derive(
      typeof algorithm === "object" && "iterations" in algorithm ? { ...algorithm, iterations: 1 } : algorithm,
      ...rest,
    );
  return () => void Reflect.deleteProperty(subtle, "deriveKey");
}
