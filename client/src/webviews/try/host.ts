import type { Location } from 'vscode-languageserver-types';
import type { Answer, Job, JobKind, Question } from '../../../../server/src/features/workbench/jobs';
import type { FromTry, ToTry } from '../../panels/messages';
import { connect } from '../dom';

type Reply<Kind extends JobKind> = { readonly answer: Answer<Kind> } | { readonly failure: string };

export const host = connect<ToTry, FromTry>();

const waiting = new Map<number, (reply: Reply<JobKind> | undefined) => void>();
let lastId = 0;

/** Gives nothing when a later question of its kind has taken its place. */
export function ask<Kind extends JobKind>(
  kind: Kind,
  question: Question<Kind>,
): Promise<Reply<Kind> | undefined> {
  const id = ++lastId;
  host.send({ kind: 'ask', id, job: { kind, question } as Job });
  return new Promise((resolve) => waiting.set(id, (reply) => resolve(reply as Reply<Kind> | undefined)));
}

export function receiveAnswer({ id, answer, failure }: Extract<ToTry, { kind: 'answer' }>): void {
  waiting.get(id)?.(failure ? { failure } : answer === undefined ? undefined : { answer });
  waiting.delete(id);
}

export function reveal(location: Location | undefined): void {
  if (location) host.send({ kind: 'reveal', location });
}
