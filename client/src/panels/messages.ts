import type { Location } from 'vscode-languageserver-types';
import type { Diagram } from '../../../server/src/features/diagram/diagram';
import type { ExportFormat } from '../../../server/src/features/diagram/export';
import type { Answer, Job, JobKind, Trial } from '../../../server/src/features/workbench/jobs';

// What the extension and its webviews say to each other.

export type ToDiagram =
  | { readonly kind: 'diagram'; readonly diagram: Diagram; readonly canGoBack: boolean }
  | { readonly kind: 'nothing'; readonly reason: string };

export type FromDiagram =
  /** The first of these also says that the page is listening. */
  | { readonly kind: 'width'; readonly width: number }
  | { readonly kind: 'go'; readonly id: string }
  | { readonly kind: 'back' }
  | { readonly kind: 'export'; readonly format: ExportFormat };

export type ToTry =
  /** Another grammar, with what was last tried on it. */
  | { readonly kind: 'grammar'; readonly trial: Trial }
  /** The grammar or the style sheet has changed. */
  | { readonly kind: 'changed' }
  | { readonly kind: 'sample'; readonly sample: string; readonly rule?: string; readonly origin: string }
  | { readonly kind: 'sheet'; readonly name?: string }
  | {
      readonly kind: 'answer';
      readonly id: number;
      readonly answer?: Answer<JobKind>;
      readonly failure?: string;
    };

export type FromTry =
  | { readonly kind: 'ready' }
  | { readonly kind: 'ask'; readonly id: number; readonly job: Job }
  | { readonly kind: 'reveal'; readonly location: Location }
  | { readonly kind: 'openSample' | 'leaveSampleFile' | 'chooseSheet' | 'editSheet' }
  | { readonly kind: 'openText' | 'editSample'; readonly text: string };
