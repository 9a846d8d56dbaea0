import { Document } from '../document';
import { type Configuration, configure, DEFAULT_SETTINGS } from '../settings';

/** What a JavaCC file must start with. */
export const HEAD = 'PARSER_BEGIN(P) public class P {} PARSER_END(P)\n';

export function open(fileName: string, text: string, configuration: Configuration = {}) {
  return new Document({
    uri: `file:///${fileName}`,
    fileName,
    text,
    settings: configure(DEFAULT_SETTINGS, configuration),
  });
}

/** The next version, as the server makes it after an edit. */
export function edited(document: Document, text: string) {
  const { uri, fileName, settings, files } = document;
  return new Document({ uri, fileName, settings, files, text }, document);
}

/** Opens a grammar, giving a JavaCC one its parser class where it has none. That takes no line. */
export function grammar(fileName: string, text: string, configuration: Configuration = {}) {
  if (!/\.jjt?$/.test(fileName) || text.includes('PARSER_BEGIN')) return open(fileName, text, configuration);
  const headed = text.replace(/^(\s*options\s*\{[^}]*\})?/, (options) => `${options}${HEAD.trim()} `);
  return open(fileName, headed, configuration);
}
