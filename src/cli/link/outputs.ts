/** Runs a planned link, and makes its files in memory. */
import { type Diagnostic, hasErrors, warningsAsErrors } from '../../diagnostics/diagnostic';
import { writeImage } from '../../image/write';
import { linkImage } from '../../linker/link-image';
import type { LinkedImage } from '../../linker/model';
import { mapOf } from '../../reports/map-text';
import { baseName, extensionOf, withoutExtension } from '../../source/paths';
import type * as Extras from '../entries/link-extras';
import { type Linked, type OutputFile, relocatedListings } from '../linker/listings';
import { fillOf } from '../linker/options';
import { textOption } from '../long-options';
import type { LinkCall, LinkPlan } from './plan';
import { printouts } from './printouts';

export interface LinkProduct {
  /** Undefined if the inputs could not be read. */
  readonly image: LinkedImage | undefined;
  /** With `--strict` applied. */
  readonly diagnostics: readonly Diagnostic[];
  readonly failed: boolean;
  /** The image and its banks' files. After a failure they have no bytes, so that older ones go. */
  readonly images: readonly OutputFile[];
  readonly executable: boolean;
  /** Maps and listings. A failed link has them too: they show what did not fit. */
  readonly reports: readonly OutputFile[];
  /** For standard output. */
  readonly printed: readonly (string | Uint8Array)[];
}

type Call = Pick<LinkCall, 'options' | 'dialect' | 'load'>;

const extras = ({ load }: Call): typeof Extras => load<typeof Extras>('link-extras');

const withSuffix = (path: string, suffix: string): string => withoutExtension(path) + suffix + extensionOf(path);

function imageFiles({ image, dialect, diagnostics }: Linked, plan: LinkPlan, call: Call): OutputFile[] {
  const { options } = call;
  const { path, format } = plan.destination;
  const fill = fillOf(options);
  const cpu = textOption(options, 'cpu') ?? (image.machine.cpu === undefined ? plan.architecture : undefined);
  const written =
    format === 'elf'
      ? extras(call).writeElf(image, { fill, cpu, strip: options.stripAll === true })
      : writeImage(image, format, dialect.records, { fill });
  diagnostics.push(...written.diagnostics);
  return written.files.map(({ suffix, bytes }) => ({ path: withSuffix(path, suffix), bytes }));
}

const mapText = ({ image, dialect, request }: Linked): Uint8Array => mapOf(image, dialect, request, { wide: true });

function reportFiles(linked: Linked | undefined, { destination }: LinkPlan, call: Call): OutputFile[] {
  const { options } = call;
  const writers: Readonly<Record<string, (done: Linked) => Uint8Array>> = {
    Map: mapText,
    mapJson: ({ image }) => extras(call).writeMapJson(image),
    mapHtml: ({ image }) => extras(call).writeMapHtml(image, baseName(destination.path)),
  };
  const maps = Object.entries(writers).flatMap(([option, write]) => {
    const path = textOption(options, option);
    return path === undefined ? [] : [{ path, bytes: linked && write(linked) }];
  });
  return linked && options.rst ? [...maps, ...relocatedListings(linked)] : maps;
}

function staleImages({ destination }: LinkPlan, image: LinkedImage | undefined): OutputFile[] {
  const suffixes = new Set(['', ...(image?.layout.banks ?? []).flatMap(({ fileSuffix }) => fileSuffix ?? [])]);
  return [...suffixes].map((suffix) => ({ path: withSuffix(destination.path, suffix), bytes: undefined }));
}

/** For a link that cannot start: the files of an earlier one are to go. */
export function abandon(plan: LinkPlan, call: Call): LinkProduct {
  const { diagnostics } = plan;
  const [images, reports] = [staleImages(plan, undefined), reportFiles(undefined, plan, call)];
  return { image: undefined, diagnostics, failed: true, images, executable: false, reports, printed: [] };
}

export function produce(plan: LinkPlan, call: Call): LinkProduct {
  const { options } = call;
  const { request } = plan;
  const outcome = request && linkImage(request, call.dialect);
  const image = outcome?.image;
  const remarks = [...plan.diagnostics, ...(outcome?.diagnostics ?? [])];
  const linked = request && outcome && image && { image, dialect: outcome.dialect, request, diagnostics: remarks };
  const images = linked && !hasErrors(remarks) ? imageFiles(linked, plan, call) : [];
  const reports = reportFiles(linked, plan, call);
  const diagnostics = options.strict ? warningsAsErrors(remarks) : remarks;
  const failed = hasErrors(diagnostics);
  return {
    image,
    diagnostics,
    failed,
    images: failed ? staleImages(plan, image) : images,
    executable: plan.destination.format === 'elf',
    reports,
    printed: linked ? [options.printMap ? mapText(linked) : '', printouts(linked.image, options)] : [],
  };
}
