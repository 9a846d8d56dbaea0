import { CODES } from '../checks/codes';
import { didYouMean, Speller } from '../checks/wording';
import { pageOf } from '../features/explain';
import { Session } from './session';

export async function explain(word: string): Promise<number> {
  const session = new Session();
  const code = CODES.find((known) => known === word);
  if (code) process.stdout.write(await pageOf(code));
  else {
    const advice = didYouMean(new Speller(CODES).nearest(word)) || ` The codes are ${CODES.join(', ')}.`;
    session.complain(`No diagnostic has the code "${word}".${advice}`);
  }
  return session.status;
}
