import { InputError } from "@exactbic/distributions";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "a part of its path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be larger than is allowed",
  ENAMETOOLONG: "its name is too long",
};

export function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Why a file operation failed, to follow a colon. */
export function causeOf(error: unknown): string {
  return CAUSES[codeOf(error)] ?? reasonOf(error);
}

/** The refusal of a path that could not be read. */
export function unreadable(path: string, error: unknown): InputError {
  return error instanceof InputError
    ? error
    : new InputError(`Cannot read ${path}: ${causeOf(error)}. Check the path.`);
}
