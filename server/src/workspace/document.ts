import { basename, resolve } from 'node:path';
import type { Location, Position, Range as EditorRange } from 'vscode-languageserver-types';
import { Analysis, type Memory } from '../analysis/analysis';
import type { Grammar } from '../grammar/grammar';
import { readingOf } from '../notations/index';
import type { Reading } from '../notations/notation';
import type { Lines } from '../syntax/lines';
import { parse, type SyntaxTree } from '../syntax/syntax-tree';
import type { Range, Span } from '../syntax/tree';
import { Family, type Files } from './family';
import { DEFAULT_SETTINGS, type Settings } from './settings';

/** Ten times the largest real grammar that we know of. */
export const MAX_FILE_SIZE = 5_000_000;

export interface Source {
  readonly uri: string;
  /** Its extension picks the notation. */
  readonly fileName: string;
  readonly text: string;
  readonly settings?: Settings;
  /** Where its includes are found. Without it, what they define is unknown. */
  readonly files?: Files;
  /** It is taken as a whole grammar, whatever includes it. */
  readonly isRoot?: boolean;
}

/** One version of a file: its text, and all that follows from it, worked out when first asked for. */
export class Document implements Source {
  readonly uri: string;
  readonly fileName: string;
  readonly text: string;
  readonly settings: Settings;
  readonly reading: Reading;
  /** Empty when the text is too large to read. */
  readonly tree: SyntaxTree;
  readonly isTooLarge: boolean;
  readonly files?: Files;
  /** The files of its grammar, where the notation has includes. */
  readonly family?: Family;
  private lowered?: Grammar;
  private analysed?: Analysis;
  /** What is known of the version before, until this one is analysed. */
  private recall?: () => Memory;

  /** Given an earlier version, it takes over whatever the change left alone. */
  constructor(
    { uri, fileName, text, settings = DEFAULT_SETTINGS, files, isRoot }: Source,
    earlier?: Document,
  ) {
    this.uri = uri;
    this.fileName = fileName;
    this.text = text;
    this.settings = settings;
    this.isTooLarge = text.length > MAX_FILE_SIZE;
    const readable = this.isTooLarge ? '' : text;
    const reading = readingOf(readable, fileName, settings);
    const { includes } = reading;
    if (files && includes) {
      const file = { path: resolve(fileName), uri, text: readable };
      const read = (other: string, path: string): Reading =>
        path === file.path ? reading : readingOf(other, path, settings);
      this.family = new Family(file, files, read, { includes, earlier: earlier?.family, isRoot });
    }
    this.files = files;
    this.reading = this.family?.own.reading ?? reading;
    this.tree = this.family?.own.tree ?? parse(readable, reading, earlier?.tree);
    const before = earlier?.analysed;
    this.recall = before ? before.handOver.bind(before) : earlier?.recall;
  }

  /** What the file would be with another text. This version keeps all that it has worked out. */
  withText(text: string): Document {
    const { uri, fileName, settings, files, analysed } = this;
    const trial = new Document({ uri, fileName, settings, files, text }, this);
    trial.recall = analysed?.lend.bind(analysed);
    return trial;
  }

  /** The other grammars that share a file with this one, such as a second one that includes the same lexer. */
  relatives(): Document[] {
    const { settings, files, family } = this;
    return (family?.otherRoots() ?? []).map(
      ({ uri, path, text }) => new Document({ uri, fileName: path, text, settings, files, isRoot: true }),
    );
  }

  /** That of all the files together. */
  get grammar(): Grammar {
    const { family } = this;
    return (this.lowered ??=
      family?.root.reading.includes?.lower(family.root, family.isFragment) ?? this.reading.lower(this.tree));
  }

  get analysis(): Analysis {
    this.analysed ??= new Analysis(this.grammar, this.settings, this.recall?.());
    this.recall = undefined;
    return this.analysed;
  }

  /** A span's offsets in the text. Nothing for one that is not in this file, such as a built-in rule's. */
  offsetsOf(span: Span): Range | undefined {
    return this.tree.rangeOf(span);
  }

  /** A span's place in whichever file of the grammar holds it. */
  locationOf(span: Span): Location | undefined {
    const offsets = this.offsetsOf(span);
    if (offsets) return { uri: this.uri, range: this.rangeAt(offsets) };
    for (const member of this.family?.all ?? []) {
      const range = member.tree.rangeOf(span);
      if (range) return { uri: member.uri, range: rangeIn(member.tree.lines, range) };
    }
    return undefined;
  }

  /** Counted from 1, for messages. */
  lineOf(span: Span): number {
    return (this.locationOf(span)?.range.start.line ?? 0) + 1;
  }

  /** "line 3", or "line 3 of Lexer.ccc" for a span in another file. */
  whereIs(span: Span): string {
    const holder = this.offsetsOf(span)
      ? undefined
      : [...(this.family?.all ?? [])].find(({ tree }) => tree.rangeOf(span));
    return `line ${this.lineOf(span)}${holder ? ` of ${basename(holder.path)}` : ''}`;
  }

  rangeAt(range: Range): EditorRange {
    return rangeIn(this.tree.lines, range);
  }

  offsetAt(position: Position): number {
    return this.tree.lines.offsetAt(position);
  }
}

function rangeIn(lines: Lines, { start, end }: Range): EditorRange {
  return { start: lines.positionAt(start), end: lines.positionAt(end) };
}
