import { basename, dirname, resolve } from 'node:path';
import type { Includes, Inclusion, Part, Reading } from '../notations/notation';
import { parse } from '../syntax/syntax-tree';
import type { Declaration } from '../syntax/tree';

export interface FileText {
  readonly uri: string;
  readonly text: string;
}

/** The files that a grammar may include, by their absolute paths. */
export interface Files {
  /** Nothing where there is no such file. A `refusal` says why one is not read. */
  read(path: string): FileText | { readonly refusal: string } | undefined;
  /** The grammar files that are near enough to be asked whether they include this one, nearest first. */
  near(path: string): readonly string[];
}

export interface Member extends Part, FileText {
  readonly path: string;
}

interface File extends FileText {
  readonly path: string;
}

const MAX_FILES = 200;
const MAX_CHARACTERS = 20_000_000;
/** Each is read whole to see whether it really comes to include the file. */
const MAX_ROOTS_TRIED = 8;

/** The files that make one grammar with a given file: those that it includes, and the one that includes it. */
export class Family {
  root!: Member;
  /** Some grammar includes the file, but only under other symbols or past a limit. */
  isFragment = false;
  private members = new Map<string, Member>();
  /** Every path whose content or absence had a say. */
  private readonly asked = new Set<string>();
  private readonly includes: Includes;
  private earlier?: ReadonlyMap<string, Member>;
  private last!: Includes;
  private size = 0;

  /** `readingOf` reads a root. `isRoot` takes the file as the whole, whatever includes it. */
  constructor(
    private readonly file: File,
    private readonly files: Files,
    private readonly readingOf: (text: string, path: string) => Reading,
    { includes, earlier, isRoot }: { includes: Includes; earlier?: Family; isRoot?: boolean },
  ) {
    this.includes = includes;
    this.earlier = earlier?.members;
    const roots = isRoot ? [] : this.rootsAbove([file.path]);
    const isFound = roots.slice(0, MAX_ROOTS_TRIED).some((root) => this.assemble(root));
    if (!isFound) this.assemble(file);
    this.isFragment = !isFound && roots.length > 0;
    this.earlier = undefined;
  }

  get own(): Member {
    return this.members.get(this.file.path) as Member;
  }

  get all(): Iterable<Member> {
    return this.members.values();
  }

  /** Whether a change to a file could change this grammar. `text` is what the file now holds. */
  isAffectedBy(path: string, text: string): boolean {
    if (this.asked.has(path)) return true;
    const names = new Set(Array.from(this.members.keys(), (member) => basename(member)));
    return this.includes.namedIn(text).some((named) => names.has(basename(named)));
  }

  /** The roots of the other grammars that share a file with this one. */
  otherRoots(): File[] {
    return this.rootsAbove([...this.members.keys()]).filter(({ path }) => !this.members.has(path));
  }

  private read(path: string): ReturnType<Files['read']> {
    return path === this.file.path ? this.file : this.files.read(path);
  }

  /** The files that seem to include one of these, maybe by way of others, and that nothing includes. */
  private rootsAbove(paths: readonly string[]): File[] {
    const reached = new Set(paths);
    const roots: File[] = [];
    for (const path of reached) {
      const includers =
        reached.size > MAX_FILES ? [] : this.files.near(path).filter((other) => this.names(other, path));
      for (const includer of includers) reached.add(includer);
      if (paths.includes(path)) continue;
      this.asked.add(path);
      const found = includers.length === 0 ? this.read(path) : undefined;
      if (found && 'text' in found) roots.push({ ...found, path });
    }
    return roots;
  }

  private names(includer: string, path: string): boolean {
    const found = includer === path ? undefined : this.read(includer);
    if (!found || !('text' in found)) return false;
    const named = namedPaths.get(found) ?? this.includes.namedIn(found.text);
    namedPaths.set(found, named);
    return named.some((each) => resolve(dirname(includer), each) === path);
  }

  /** Returns whether the file turned out to be a part. */
  private assemble(root: File): boolean {
    [this.members, this.size] = [new Map(), 0];
    const reading = this.readingOf(root.text, root.path);
    if (!reading.includes) return false;
    this.root = this.add(root, reading, dirname(root.path));
    return this.members.has(this.file.path);
  }

  private add(file: File, reading: Reading, rootFolder: string): Member {
    const tree = parse(file.text, reading, this.earlier?.get(file.path)?.tree);
    const included = new Map<Declaration, Inclusion>();
    const member = { ...file, reading, tree, included };
    this.members.set(file.path, member);
    this.size += file.text.length;
    this.last = reading.includes as Includes;
    for (const { declaration, paths } of this.last.in(tree)) {
      const places = paths.flatMap((path) => [resolve(rootFolder, path), resolve(dirname(file.path), path)]);
      included.set(declaration, this.include(places, rootFolder));
    }
    return member;
  }

  private include(places: readonly string[], rootFolder: string): Inclusion {
    let reason: string | undefined;
    for (const path of places) {
      this.asked.add(path);
      if (this.members.has(path)) return { kind: 'repeated' };
      const found = this.read(path);
      if (!found) continue;
      if ('refusal' in found) reason ??= found.refusal;
      else if (this.members.size >= MAX_FILES || this.size + found.text.length > MAX_CHARACTERS)
        reason = `a grammar may have at most ${MAX_FILES} files and ${MAX_CHARACTERS.toLocaleString('en')} characters`;
      else
        return { kind: 'part', part: this.add({ ...found, path }, this.last.next(found.text), rootFolder) };
    }
    return reason ? { kind: 'unreadable', reason } : { kind: 'absent' };
  }
}

const namedPaths = new WeakMap<FileText, readonly string[]>();
