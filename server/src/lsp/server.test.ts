import { expect, test } from 'vitest';
import { CancellationTokenSource, type DocumentSymbol } from 'vscode-languageserver';
import { pick, seededRandom } from '../interpreter/sentences/random';
import { HEAD } from '../workspace/testing/open';
import { connect } from './testing/client';

const TEXT = `${HEAD}void A() : {} { B() "x" | B() "y" }\nvoid B() : {} { ( "b" )+ }\n`;
const REQUESTS =
  'hover completion definition references documentHighlight documentSymbol foldingRange selectionRange semanticTokens/full signatureHelp prepareCallHierarchy codeLens codeAction formatting rangeFormatting'.split(
    ' ',
  );

test('after a storm of edits, cancellations and closings, every request has its answer and the last text its diagnostics', async () => {
  const random = seededRandom(1);
  const { connection, open } = await connect();
  const answers: Promise<unknown>[] = [];
  let file = await open('a.jj', TEXT);
  const ask = (method: string) => {
    // Some positions lie past the end of their line or of the text.
    const position = { line: Math.floor(random() * 6), character: Math.floor(random() * 60) };
    const params = {
      textDocument: { uri: file.uri },
      position,
      positions: [position],
      range: { start: position, end: position },
      context: { diagnostics: [], includeDeclaration: true },
      options: { tabSize: 2, insertSpaces: true },
    };
    const source = new CancellationTokenSource();
    answers.push(connection.sendRequest(`textDocument/${method}`, params, source.token));
    if (random() < 0.3) source.cancel();
  };
  for (let step = 0; step < 400; step++) {
    const cut = Math.floor(random() * TEXT.length);
    void file.change(TEXT.slice(0, cut) + pick(random, ['', '{', '"', '|']) + TEXT.slice(cut + 1));
    ask(pick(random, REQUESTS));
    if (step % 100 !== 50) continue;
    void file.close();
    REQUESTS.forEach(ask);
    file = await open('a.jj', TEXT);
  }
  await Promise.all(answers);

  await file.change(TEXT.replace('B() "y"', 'C()'));
  const diagnostics = await file.diagnostics((batch) =>
    batch.diagnostics.some(({ message }) => message.includes('named C')),
  );
  expect(diagnostics.map(({ code }) => code)).toEqual(['undefined-rule']);
});

test.each([
  ['untitled:Untitled-1', 'javacc', TEXT, 'B'],
  ['untitled:Untitled-2', 'congocc', 'A : B ;\nB : "b" ;\n', 'B'],
  ['untitled:Untitled-3', 'bnf', '<a> ::= <b>\n<b> ::= "b"\n', 'b'],
  ['git:/work/Gr%C3%B6%C3%9Fe%20A.JJ?%7B%22ref%22%3A%22HEAD%22%7D', 'plaintext', TEXT, 'B'],
])('%s is read as %s', async (uri, languageId, text, lastRule) => {
  const { connection } = await connect();
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId, version: 1, text },
  });
  const symbols = await connection.sendRequest<DocumentSymbol[]>('textDocument/documentSymbol', {
    textDocument: { uri },
  });
  expect(symbols.at(-1)?.name).toBe(lastRule);
});
