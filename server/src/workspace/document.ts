import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Location, Position, Range as EditorRange } from 'vscode-languageserver-types';
import { Analysis } from '../analysis/analysis';
import type { Grammar } from '../grammar/grammar';
import { readingOf } from '../notations/index';
import type { Reading } from '../notations/notation';
import { parse, type SyntaxTree } from '../syntax/syntax-tree';
import type { Range, Span } from '../syntax/tree';
import { DEFAULT_SETTINGS, type Settings } from './settings';

/** Ten times the largest real grammar that we know of. */
export const MAX_FILE_SIZE = 5_000_000;

export interface Source {
  readonly uri: string;
  /** Its extension picks the notation. */
  readonly fileName: string;
  readonly text: string;
  readonly settings?: Settings;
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
  private lowered?: Grammar;
  private analysed?: Analysis;
  private earlierAnalysis?: Analysis;
  private lines?: TextDocument;

  /** Given an earlier version, it keeps whatever the change left alone. */
  constructor({ uri, fileName, text, settings = DEFAULT_SETTINGS }: Source, earlier?: Document) {
    this.uri = uri;
    this.fileName = fileName;
    this.text = text;
    this.settings = settings;
    this.isTooLarge = text.length > MAX_FILE_SIZE;
    const readable = this.isTooLarge ? '' : text;
    this.reading = readingOf(readable, fileName, settings);
    this.tree = parse(readable, this.reading, earlier?.tree);
    this.earlierAnalysis = earlier?.analysed ?? earlier?.earlierAnalysis;
  }

  withText(text: string): Document {
    return new Document({ uri: this.uri, fileName: this.fileName, settings: this.settings, text }, this);
  }

  get grammar(): Grammar {
    return (this.lowered ??= this.reading.lower(this.tree));
  }

  get analysis(): Analysis {
    this.analysed ??= new Analysis(this.grammar, this.settings, this.earlierAnalysis);
    this.earlierAnalysis = undefined;
    return this.analysed;
  }

  /** A span's offsets in the text. Nothing for one that is not in this file, such as a built-in rule's. */
  offsetsOf(span: Span): Range | undefined {
    return this.tree.rangeOf(span);
  }

  locationOf(span: Span): Location | undefined {
    const offsets = this.offsetsOf(span);
    return offsets && { uri: this.uri, range: this.rangeAt(offsets) };
  }

  /** Counted from 1, for messages. */
  lineOf(span: Span): number {
    return (this.locationOf(span)?.range.start.line ?? 0) + 1;
  }

  rangeAt({ start, end }: Range): EditorRange {
    return { start: this.lineIndex.positionAt(start), end: this.lineIndex.positionAt(end) };
  }

  offsetAt(position: Position): number {
    return this.lineIndex.offsetAt(position);
  }

  private get lineIndex(): TextDocument {
    return (this.lines ??= TextDocument.create(this.uri, this.reading.language, 0, this.text));
  }
}
