/** Records what the listing will show, under the control of `.list` and `.nlist`. */
import { NONE } from '../object/model';
import { ALL_COLUMNS, Column, type LineStyle } from '../reports/listing-model';
import type { Frame } from '../source/frame';
import type { Int } from '../support/int';
import { ListedLines } from './listed-lines';
import type { Output } from './output';

/** What `.list` and `.nlist` switch besides the columns. */
export const Shown = {
  listDirectives: 0x100,
  definitions: 0x200,
  expansions: 0x400,
  /** Of an expansion, only the addresses and bytes. */
  expandedCode: 0x800,
} as const;

export const NORMAL_LISTING = ALL_COLUMNS | Shown.listDirectives | Shown.definitions;

const NO_TEXT = new Uint8Array(0);

export class ListingRecorder {
  lines = new ListedLines(0);
  /** The `Column` and `Shown` bits that are on. */
  mode: number = NORMAL_LISTING;
  title: Uint8Array = NO_TEXT;
  /** The title that the pass began with, left over from the one before. */
  firstTitle: Uint8Array = NO_TEXT;
  /** Whether this pass's lines are recorded. */
  active = false;

  /** How the current line is listed; `hidden` if it is not. */
  style: LineStyle | 'hidden' = 'source';
  address: Int = 0;
  area = NONE;
  cycles = -1;
  /** The line after each replacement of a keyword, if there were any. */
  substitutions: readonly Uint8Array[] = [];

  constructor(private readonly listsExpansions: boolean) {}

  beginPass(active: boolean, expectedLines: number): void {
    this.lines = new ListedLines(active ? expectedLines : 0);
    this.mode = NORMAL_LISTING;
    this.firstTitle = this.title;
    this.active = active;
  }

  show(style: LineStyle, address: Int, area: number): void {
    this.style = style;
    this.address = address;
    this.area = area;
  }

  /** The columns for a line of a file, or of an expansion. A line with any bit on counts towards its page. */
  columns(inExpansion: boolean): number {
    const { mode } = this;
    if (!inExpansion || this.listsExpansions || mode & Shown.expansions) return mode;
    return mode & Shown.expandedCode ? Column.address | Column.code | (mode & Column.pagination) : 0;
  }

  /** Adds the frame's current line, which ends at `end` and was no more than a comment or a known statement. */
  addPlainLine(frame: Frame, end: number, style: LineStyle, cycles: number, address: Int, output: Output): void {
    const columns = this.columns(frame.expansion !== undefined);
    if (style === 'source' && columns === 0) return;
    this.lines.add(style, columns, cycles, frame.line, frame.text, frame.position, end);
    this.lines.place(address, output.area.index, output.length);
  }

  setHeading(type: 'title' | 'subtitle', text: Uint8Array): void {
    if (type === 'title') this.title = text;
    if (this.active) this.lines.remark({ type, text });
  }

  /** `explicit` if a `.page` asks for it. */
  newPage(explicit = false): void {
    if (this.active) this.lines.remark({ type: 'page', columns: this.mode & ALL_COLUMNS, explicit });
  }
}
