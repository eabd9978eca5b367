/** The layout step of a link that has a script, `--gc-sections` or ELF inputs. */
import type { LinkerDialect } from '../dialect';
import type { Layout, LayoutStep, Region, Section } from '../model';
import { sectionOf } from '../symbol-table';
import { warnOfSplitAreas, warnOfUnmovedAreas } from './check-areas';
import { reportOrphans } from './check-orphans';
import { findBeyondTop, findOverlaps } from './check-overlaps';
import { checkCrossReferences } from './check-references';
import { checkRegions } from './check-regions';
import { conventionsOf, linksElf } from './conventions';
import { defineScriptSymbols, defineSectionBounds } from './definitions';
import { completeElfScript, withConfig } from './elf-script';
import { ExtrasWriter, WrittenRanges } from './extras';
import { checkNamedFiles } from './files';
import { areaInventory, defineAreaBounds, elfInventory, type Inventory } from './inventory';
import { type LayoutJob, type LayoutOptions, usesDefaultLayout } from './job';
import { mergeSections } from './merge';
import { adoptOrphans, type RegionChoice } from './orphans';
import { isSection, type OutputSection, planSections, type Step } from './plan';
import { RegionTable } from './regions';
import { collectGarbage, findEntry } from './roots';
import { checkMixture, fixedOccupants, scriptOccupants, toSection } from './sections';
import { assignSegments } from './segments';
import { type Allocation, settle } from './settle';
import { stubsOf, withoutStubs } from './stubs';
import type { Script } from './syntax';
import { createWorld } from './world';

function orphanRegions({ conventions }: LayoutJob, regions: RegionTable): RegionChoice {
  return (traits, inherited) => {
    const neighbours = regions.find(inherited);
    const stays = !conventions.orphansPreferAttributes || neighbours === undefined || neighbours.wants(traits);
    return stays ? inherited : (regions.forTraits(traits)?.definition.name ?? inherited);
  };
}

function planSteps(job: LayoutJob, inventory: Inventory, regions: RegionTable): Step[] {
  const [first] = job.modules;
  const stubs = linksElf(job) ? stubsOf(first) : [];
  const stubsPlace = inventory.pieces.findLastIndex(({ module }) => module === first) + 1;
  const plan = planSections(job.script.statements, inventory.pieces.toSpliced(stubsPlace, 0, ...stubs), inventory);
  reportOrphans(job, plan.orphans);
  return withoutStubs(adoptOrphans(plan, inventory, orphanRegions(job, regions)), stubs);
}

function placeSections(job: LayoutJob, inventory: Inventory): Allocation {
  const regions = new RegionTable(job.script, job.diagnostics);
  const steps = planSteps(job, inventory, regions);
  const merges = linksElf(job) && !usesDefaultLayout(job) && !job.options.keepsSectionsWhole;
  const finishMerging = merges ? mergeSections(job.modules, steps.filter(isSection)) : undefined;
  const world = createWorld(job, inventory, steps, regions);
  const allocation = settle(steps, world, job.conventions, () => defineAreaBounds(job, inventory));
  finishMerging?.();
  for (const diagnostic of allocation.diagnostics) job.diagnostics.push(diagnostic);
  return allocation;
}

interface Finished {
  readonly sections: ReadonlyMap<OutputSection, Section>;
  readonly regions: readonly Region[];
}

/** Makes the model's sections and checks where they lie. */
function finishSections(job: LayoutJob, inventory: Inventory, { placed, pass, diagnostics }: Allocation): Finished {
  // Addresses that come of a faulty expression are not worth complaining about.
  const complaints = diagnostics.some(({ code }) => code === 'script') ? [] : job.diagnostics;
  const written = new WrittenRanges();
  const fixed = inventory.placesAreas ? fixedOccupants(inventory, written) : [];
  const regions = checkRegions(placed, pass.world.regions.all, fixed, complaints);
  warnOfUnmovedAreas(job, placed, fixed);
  const extras = new ExtrasWriter({ ...job, diagnostics: complaints }, written);
  const sections = new Map<OutputSection, Section>();
  for (const entry of placed) {
    const { section, region, loadRegion } = entry;
    // An empty section is kept only for its pieces, whose labels need an address.
    if (section.size === 0n && section.pieces.length === 0) continue;
    checkMixture(job, inventory, section);
    const summaries = [region, section.isLoaded ? loadRegion : undefined].map(
      (memory) => memory && regions.get(memory),
    );
    sections.set(section, toSection(section, inventory, extras.extrasOf(entry), ...summaries));
  }
  for (const section of sections.values()) for (const piece of section.pieces) piece.section = section;
  const occupants = [...scriptOccupants(sections), ...fixed];
  if (!complaints.some(({ code }) => code === 'region')) {
    complaints.push(
      ...findBeyondTop(occupants, 1n << BigInt(job.machine.addressBytes * 8)),
      ...findOverlaps(occupants),
    );
  }
  return { sections, regions: [...regions.values()] };
}

function layOut(job: LayoutJob, inventory: Inventory): Layout {
  const allocation = placeSections(job, inventory);
  const { pass } = allocation;
  const { sections, regions } = finishSections(job, inventory, allocation);
  defineScriptSymbols(job, pass.world, sections);
  defineSectionBounds(job, [...sections.values()]);
  warnOfSplitAreas(job, inventory);
  checkCrossReferences(job, job.script.crossReferenceRules);
  const outputs = allocation.placed.map(({ section }) => section);
  const segments = assignSegments(job, pass, outputs, sections);
  const entry = findEntry(job, inventory, [...sections.keys()]);
  return {
    sections: [...sections.values(), ...inventory.fixedAreas],
    banks: inventory.banks,
    regions,
    segments,
    entry: entry.address,
    entryBank: entry.symbol && sectionOf(entry.symbol)?.bank,
    internalMemory: inventory.internalMemory,
  };
}

function layOutElf(given: LayoutJob): Layout {
  const { script, starts } = withConfig(given);
  const job = { ...given, script };
  if (job.options.gcSections) collectGarbage(job);
  return layOut({ ...job, script: completeElfScript(job, starts) }, elfInventory(job));
}

function layOutAreas(job: LayoutJob, classic: LayoutStep): Layout {
  if (job.options.gcSections) collectGarbage(job);
  return layOut(job, areaInventory(job, classic));
}

/** What `LinkRequest.layout` takes. */
export function scriptLayout(
  script: Script,
  options: LayoutOptions,
  requested: LinkerDialect,
): (classic: LayoutStep) => LayoutStep {
  return (classic) => (inputs, diagnostics) => {
    const dialect = requested.forModules?.(inputs.modules.map(({ object }) => object)) ?? requested;
    const job: LayoutJob = { ...inputs, dialect, diagnostics, script, options, conventions: conventionsOf(inputs) };
    checkNamedFiles(job);
    return linksElf(inputs) ? layOutElf(job) : layOutAreas(job, classic);
  };
}
