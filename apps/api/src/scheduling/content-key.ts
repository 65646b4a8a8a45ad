import { createHash } from "node:crypto";

/** Anything with a `key` stands for content that the key is a hash of, so results never go stale. */
export function contentKey(value: unknown): string {
  const text = JSON.stringify(value, (_name, item) =>
    typeof item?.key === "string" ? `${item.key}#${item.index ?? ""}` : item,
  );
  return createHash("sha256").update(text).digest("base64url");
}
