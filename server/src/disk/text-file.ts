import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { MAX_FILE_SIZE } from '../workspace/document';
import { decode, type DecodedText, encode } from './encoding';
import { attempt, FileError } from './file-error';

/** No encoding spends more than three bytes on one UTF-16 unit, so a file past this is past the limit. */
const MAX_BYTES = MAX_FILE_SIZE * 3;

/** Throws a FileError for anything but a regular file of text within the size limit. */
export function readTextFile(path: string): DecodedText {
  const status = attempt('read', path, () => fs.statSync(path));
  if (!status.isFile()) {
    throw new FileError(
      `Cannot read ${path}: it is ${status.isDirectory() ? 'a folder' : 'not a regular file'}.`,
    );
  }
  if (status.size > MAX_BYTES) {
    throw new FileError(
      `Cannot read ${path}: it is past the limit of ${MAX_FILE_SIZE.toLocaleString('en')} characters.`,
    );
  }
  return decodeText(
    attempt('read', path, () => fs.readFileSync(path)),
    path,
  );
}

export function decodeText(bytes: Buffer, path: string): DecodedText {
  const decoded = decode(bytes);
  if (!decoded) throw new FileError(`Cannot read ${path}: it is not a text file.`);
  return decoded;
}

/** Replaces a file whole or not at all, keeping its permissions, its owner and the links to it. */
export function replaceTextFile(path: string, content: DecodedText): void {
  attempt('write', path, () => {
    const target = fs.realpathSync(path);
    const status = fs.statSync(target);
    // Renaming would get round a read-only file, and so would being the administrator.
    if (!(status.mode & 0o222)) throw new Error('it is read-only');
    fs.accessSync(target, fs.constants.W_OK);
    const bytes = encode(content);
    if (status.nlink > 1) overwrite(target, bytes);
    else swapIn(target, bytes, status);
  });
}

function swapIn(target: string, bytes: Buffer, { mode, uid, gid }: fs.Stats): void {
  const spare = spareName(target);
  try {
    fs.writeFileSync(spare, bytes, { mode, flag: 'wx', flush: true });
    const made = fs.statSync(spare);
    if (made.uid !== uid || made.gid !== gid) {
      // Only an administrator may give a file away; anyone else keeps the owner by writing in place.
      if (process.getuid?.() !== 0) return overwrite(target, bytes, `${spare}.old`);
      fs.chownSync(spare, uid, gid);
    }
    fs.chmodSync(spare, mode);
    fs.renameSync(spare, target);
  } finally {
    fs.rmSync(spare, { force: true });
  }
}

/** A rename would part the file from its hard links. A copy stays beside it until the new text is whole. */
function overwrite(target: string, bytes: Buffer, backup = spareName(target)): void {
  const original = fs.readFileSync(target);
  const put = (content: Buffer): void => {
    // Truncating last keeps the file's blocks, so the original fits back even on a full disk.
    fs.writeFileSync(target, content, { flag: 'r+', flush: true });
    fs.truncateSync(target, content.length);
  };
  let isWhole = true;
  try {
    fs.writeFileSync(backup, original, { mode: 0o600, flag: 'wx', flush: true });
    isWhole = false;
    put(bytes);
    isWhole = true;
  } finally {
    if (!isWhole) put(original);
    fs.rmSync(backup, { force: true });
  }
}

function spareName(target: string): string {
  return join(dirname(target), `.parsewright-${process.pid}-${Date.now()}.tmp`);
}
