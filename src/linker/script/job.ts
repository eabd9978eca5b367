import type { LinkContext } from '../dialect';
import type { ScriptRequest } from './command-inputs';
import { type Conventions, linksElf } from './conventions';
import type { Script } from './syntax';

/** What the command line adds to a script. */
export interface LayoutOptions
  extends Pick<ScriptRequest, 'reader' | 'areaBases' | 'wanted' | 'entry' | 'gcSections' | 'orphanSeverity'> {
  /** Whether a script was named with `-T`. ELF inputs then get no default layout, even if it has no `SECTIONS`. */
  readonly replacesDefault?: boolean;
  /** Only an ELF file has headers for `SIZEOF_HEADERS` to count. */
  readonly writesElf?: boolean;
  readonly keepsSectionsWhole?: boolean;
}

/** What the steps of a scripted layout work on. */
export interface LayoutJob extends LinkContext {
  readonly script: Script;
  readonly options: LayoutOptions;
  readonly conventions: Conventions;
}

/** Whether ELF inputs are laid out by their flags and by `config`, for want of a script that does it. */
export const usesDefaultLayout = (job: LayoutJob): boolean =>
  linksElf(job) && !job.options.replacesDefault && !job.script.hasSections;
