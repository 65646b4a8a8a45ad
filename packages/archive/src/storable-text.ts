/** For text out of files and errors, which cannot be refused. PostgreSQL stores no NUL. */
export function storableText(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}]/gu, " ");
}
