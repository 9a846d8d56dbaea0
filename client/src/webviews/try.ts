import type { RunView, Trial } from '../../../server/src/features/workbench/jobs';
import type { ToTry } from '../panels/messages';
import { button, element, fill } from './dom';
import { ask, host, receiveAnswer } from './try/host';
import { notesOf } from './try/notes';
import { PrintTab } from './try/print-tab';
import { RulePicker } from './try/rule-picker';
import { SampleEditor } from './try/sample-editor';
import { SentencesTab } from './try/sentences-tab';
import { Tabs } from './try/tabs';
import { tokenList } from './try/token-list';
import { treesOf } from './try/trees';
import { verdictOf } from './try/verdict';

/** A run waits this long for the next keystroke, and a large sample's longer. */
const delayFor = (sample: string): number => Math.min(400, 30 + sample.length / 1000);

const picker = new RulePicker(() => runSoon());
const sample = new SampleEditor(() => {
  host.send({ kind: 'leaveSampleFile' });
  runSoon();
});
const sentences = new SentencesTab((sentence) => {
  host.send({ kind: 'leaveSampleFile' });
  replaceSample(sentence, 'generated');
});
const printed = new PrintTab();
const verdict = element('div', { class: 'verdict', role: 'status' }, 'Reading the grammar…');
const notes = element('div', { class: 'run-notes' });
const trees = element('div', { class: 'trees' });
const tokens = element('div');
const tabs = new Tabs(
  { Tree: trees, Tokens: tokens, Print: printed.element, Sentences: sentences.element },
  () => {
    if (tabs.selected === 'Print') void printed.update(currentTrial());
  },
);
let timer: number | undefined;
let shown: { readonly key: string; readonly sample: string } | undefined;

function currentTrial(): Trial {
  return { sample: sample.text, rule: picker.rule };
}

function replaceSample(text: string, origin: string): void {
  sample.replace(text, origin);
  runSoon();
}

function runSoon(): void {
  document.body.classList.add('running');
  clearTimeout(timer);
  timer = window.setTimeout(run, delayFor(sample.text));
}

async function run(): Promise<void> {
  timer = undefined;
  const trial = currentTrial();
  const reply = await ask('run', trial);
  // An answer about another text would mark the wrong places.
  if (!reply || trial.sample !== sample.text) return;
  document.body.classList.toggle('running', timer !== undefined);
  if ('failure' in reply) show(trial, { status: 'refused', message: reply.failure, ...NO_RUN });
  else {
    picker.offer(reply.answer.entries);
    show(trial, reply.answer);
  }
  if (tabs.selected === 'Print') await printed.update(trial);
}

const NO_RUN = {
  entries: { rules: [], tokens: [] },
  files: [],
  notes: [],
  tokenCount: 0,
  tokens: [],
  trees: [],
};

function show(trial: Trial, view: RunView): void {
  // An empty sample is not yet a mistake.
  const isWaiting = !trial.sample && view.status === 'rejected';
  sample.markError(isWaiting ? undefined : view.error);
  // An edit that changes nothing here keeps what the user has opened and selected.
  const key = JSON.stringify([trial.rule, view]);
  if (key === shown?.key && trial.sample === shown.sample) return;
  shown = { key, sample: trial.sample };
  const state = isWaiting ? 'waiting' : view.trees.length > 1 ? 'ambiguous' : view.status;
  verdict.dataset.state = state;
  fill(verdict, verdictOf(state, view, sample));
  fill(notes, [notesOf(view.notes)]);
  fill(trees, treesOf(view, trial, sample));
  fill(tokens, [tokenList(view, trial, sample)]);
  tabs.setBadge('Tree', view.trees.length > 1 ? '2' : '');
  tabs.setBadge('Tokens', view.tokenCount ? view.tokenCount.toLocaleString('en') : '');
}

async function generate(): Promise<void> {
  tabs.select('Sentences');
  const all = await sentences.generate(picker.rule);
  tabs.setBadge('Sentences', all.length ? String(all.length) : '');
  if (all.length && !sample.text) replaceSample(all[all.length - 1], 'generated');
}

host.listen((message: ToTry) => {
  switch (message.kind) {
    case 'grammar':
      picker.reset(message.trial.rule);
      sample.reset(message.trial.sample);
      sentences.reset();
      tabs.setBadge('Sentences', '');
      return runSoon();
    case 'sample':
      if (message.rule !== undefined) {
        picker.choose(message.rule);
        tabs.select('Tree');
      }
      return replaceSample(message.sample, message.origin);
    case 'sheet':
      printed.nameSheet(message.name);
      return runSoon();
    case 'changed':
      return runSoon();
    case 'answer':
      return receiveAnswer(message);
  }
});

document.body.append(
  element(
    'header',
    { class: 'toolbar' },
    picker.element,
    button('Open sample…', () => host.send({ kind: 'openSample' })),
    button('Generate', generate, { class: 'primary', title: 'Write sentences that cover the alternatives' }),
  ),
  sample.element,
  verdict,
  notes,
  tabs.element,
);
// A page that loads late must not take the keyboard from the editor.
if (document.hasFocus()) sample.focus();
addEventListener('focus', () => document.activeElement === document.body && sample.focus());
host.send({ kind: 'ready' });
