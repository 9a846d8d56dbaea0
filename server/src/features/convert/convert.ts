import { ambiguities } from '../../checks/ambiguity';
import type { Code } from '../../checks/codes';
import { Document } from '../../workspace/document';
import { diagnose } from '../diagnostics';
import { formatDocument } from '../format/format';
import { applyEdits } from '../format/white-space-edits';
import { Notes } from './notes';
import { toEbnf } from './to-ebnf';
import { toJavacc } from './to-javacc';

export const TARGETS = {
  javacc: { label: 'JavaCC', language: 'javacc' },
  iso: { label: 'ISO 14977', language: 'ebnf' },
  w3c: { label: 'W3C EBNF', language: 'ebnf' },
  wirth: { label: 'Wirth EBNF', language: 'ebnf' },
  bnf: { label: 'BNF', language: 'bnf' },
} as const;

export type Target = keyof typeof TARGETS;

export interface Conversion {
  /** Empty when the grammar cannot be converted, and the one note then says why. */
  readonly text: string;
  /** What could not be carried over, or is ambiguous. Each is also a comment in the text. */
  readonly notes: string[];
}

/** Faults of the new lexer that the source, whose lexer tries every token that fits, did not have. */
const LEXER_FAULTS: readonly Code[] = ['shadowed-token', 'token-overlap'];

export function convert(document: Document, target: Target): Conversion {
  const obstacle = obstacleIn(document);
  if (obstacle) return { text: '', notes: [obstacle] };
  if (target === 'javacc' && document.reading.language === 'javacc')
    return { text: document.text, notes: [] };

  const notes = new Notes();
  const write = (): Document => {
    if (target !== 'javacc') return opened(document, toEbnf(document, target, notes), target);
    const isInferred = document.grammar.semantics.lexer === 'inferred';
    return opened(
      document,
      toJavacc(isInferred ? document : opened(document, toEbnf(document, 'w3c', notes), 'w3c'), notes),
      target,
    );
  };
  if (target === 'javacc') {
    for (const { message, example } of ambiguities(document))
      notes.add(message.replace(/\s+/g, ' ').replace(/⟨/g, '[').replace(/⟩/g, ']'), example?.rule);
    for (const { code, message } of diagnose(write(), rethrow)) {
      if (LEXER_FAULTS.includes(code)) notes.add(message.replace(/ \(lines? [\d, and]+\)/g, ''));
    }
  }
  return { text: formatted(write()), notes: notes.all() };
}

function rethrow(error: unknown): never {
  throw error;
}

function obstacleIn(document: Document): string | undefined {
  const { tree, grammar, isTooLarge } = document;
  if (isTooLarge) return 'The grammar is past the size limit.';
  if (grammar.notice) return grammar.notice.message;
  const declaration = tree.declarations.find(({ faults }) => faults.length);
  if (declaration) {
    const [fault] = declaration.faults;
    return `The syntax error on line ${document.lineOf({ ...fault, declaration })} must be mended first: ${fault.message}`;
  }
  return grammar.rules.length || grammar.tokens.length ? undefined : 'The grammar has no rules.';
}

function opened({ uri, fileName, settings }: Document, text: string, target: Target): Document {
  const notation = target === 'javacc' ? 'auto' : target;
  return new Document({
    uri,
    fileName: fileName.replace(/(\.\w+)?$/, target === 'javacc' ? '.jj' : '.ebnf'),
    text,
    settings: { ...settings, notation, rules: {}, javaccOptions: {}, isExcluded: false },
  });
}

function formatted(document: Document): string {
  return applyEdits(document.text, formatDocument(document).edits);
}
