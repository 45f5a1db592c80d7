/** script.ts with all that it imports, as the text of a script element. tooling/scripts/terms-script.mjs writes it. */
export const script: string;
/** Its SHA-256 hash, in base64. */
export const hash: string;
