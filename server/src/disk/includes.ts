import fs from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MAX_FILE_SIZE } from '../workspace/document';
import type { Files } from '../workspace/family';
import { FileError } from './file-error';
import { readTextFile } from './text-file';

type Found = ReturnType<Files['read']>;

interface Listing {
  readonly grammars: readonly string[];
  readonly folders: readonly string[];
}

const MAX_NEAR_FOLDERS = 60;
const MAX_NEAR_FILES = 300;
const OUTSIDE = { refusal: 'it is outside this workspace, which is not trusted' };

export function mayIncludeOthers(path: string): boolean {
  return /\.(ccc|javacc)$/i.test(path);
}

/** The files on disk that grammars include. A file is read again once its size or time has changed. */
export class DiskFiles implements Files {
  private readonly texts = new Map<string, { readonly stamp: string; readonly found: Found }>();
  private readonly listings = new Map<string, Listing>();

  /** Given `bounds`, it reads nothing outside those folders. */
  constructor(
    private readonly bounds?: readonly string[],
    private readonly uriOf = (path: string): string => pathToFileURL(path).href,
  ) {}

  read(path: string): Found {
    // Not even whether a file exists is asked outside, and a link may not lead there.
    if (!this.isInBounds(path, (folder) => folder)) return OUTSIDE;
    const status = quietly(() => fs.statSync(path, { throwIfNoEntry: false }));
    if (!status) return undefined;
    if (!this.isInBounds(path, realPath)) return OUTSIDE;
    const stamp = `${status.ino} ${status.size} ${status.mtimeMs} ${status.ctimeMs}`;
    let known = this.texts.get(path);
    if (known?.stamp !== stamp) this.texts.set(path, (known = { stamp, found: this.load(path) }));
    return known.found;
  }

  /** Those in the file's folder and the two above it, then in the folders beside and below its own. */
  near(path: string): string[] {
    const own = dirname(path);
    const parent = dirname(own);
    const folders = new Set([
      own,
      parent,
      dirname(parent),
      ...this.list(own).folders,
      ...this.list(parent).folders,
    ]);
    return [...folders]
      .slice(0, MAX_NEAR_FOLDERS)
      .flatMap((folder) => this.list(folder).grammars)
      .slice(0, MAX_NEAR_FILES);
  }

  /** To be called when files may have come or gone. */
  forgetFolders(): void {
    this.listings.clear();
  }

  private load(path: string): Found {
    try {
      const { text } = readTextFile(path);
      if (text.length <= MAX_FILE_SIZE) return { uri: this.uriOf(path), text };
      return { refusal: `it is past the limit of ${MAX_FILE_SIZE.toLocaleString('en')} characters` };
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      return { refusal: error.message.replace(`Cannot read ${path}: `, '').replace(/\.$/, '') };
    }
  }

  private list(folder: string): Listing {
    let listing = this.listings.get(folder);
    if (!listing) {
      const isAllowed = this.isInBounds(folder, (each) => each) && this.isInBounds(folder, realPath);
      const entries = (isAllowed && quietly(() => fs.readdirSync(folder, { withFileTypes: true }))) || [];
      const paths = (wanted: (entry: fs.Dirent) => boolean): string[] =>
        entries
          .filter(wanted)
          .map(({ name }) => join(folder, name))
          .sort();
      listing = {
        grammars: paths((entry) => !entry.isDirectory() && mayIncludeOthers(entry.name)),
        folders: paths((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name)),
      };
      this.listings.set(folder, listing);
    }
    return listing;
  }

  private isInBounds(path: string, locate: (path: string) => string): boolean {
    return (
      this.bounds?.some((folder) => {
        const way = relative(locate(folder), locate(path));
        return way.split(sep)[0] !== '..' && !isAbsolute(way);
      }) ?? true
    );
  }
}

function realPath(path: string): string {
  return quietly(() => fs.realpathSync.native(path)) ?? path;
}

function quietly<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
