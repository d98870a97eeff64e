import { cloneElement, Fragment, isValidElement, type ReactNode } from "react";
import { hasInvisibles, showInvisibles } from "@/lib/domain/platform/typed-text";

/**
 * Writes out any invisible character in these nodes' own text, as [U+200B]. New text has none, but stored text may, and
 * would show as blank or in another order than was signed.
 */
export function revealed(node: ReactNode): ReactNode {
  if (typeof node === "string") return hasInvisibles(node) ? showInvisibles(node) : node;
  if (Array.isArray(node)) {
    const shown = node.map(revealed);
    return shown.every((child, index) => child === node[index]) ? node : shown;
  }
  if (!isValidElement<{ children?: ReactNode }>(node) || (typeof node.type !== "string" && node.type !== Fragment))
    return node;
  const children = revealed(node.props.children);
  return children === node.props.children ? node : cloneElement(node, undefined, children);
}
