export type ImageFormat = 'intel' | 'motorola' | 'coco' | 'binary';

/** How one release lays out its Intel HEX and S-record files. */
export interface RecordStyle {
  /** The most data bytes in a record. */
  readonly intelLength: number;
  readonly motorolaLength: number;
  /** Where a type 4 record holds the upper half of an address: in its data, as is standard, or in its own address. */
  readonly upperAddress: 'data' | 'address-field';
  /**
   * When such a record is written though the file does not need it: never, or whenever the location counter moves to
   * another 64 KiB and at the first bytes of each bank. `banks` counts the areas outside every bank as one more.
   */
  readonly restatesUpper: 'never' | 'named-banks' | 'banks';
  /** Whether a label in an area of size 0 ends the record before it. */
  readonly breaksAtEmptyAreas?: boolean;
  /** Whether an Intel HEX record ends at each multiple of 64 KiB. */
  readonly splitsAt64K: boolean;
  /**
   * How Intel HEX gives the start address.
   * - `linear`: a standard type 5 record.
   * - `end`: in the end record if addresses have 16 bits, otherwise type 5.
   * - `type-3`, `type-1`: in the address field of an empty record of that type.
   */
  readonly startAddress: 'linear' | 'end' | 'type-3' | 'type-1';
  /** Whether S-records are as wide as the objects' addresses, rather than as narrow as the image allows. */
  readonly fullWidth: boolean;
  /** In a memory of words, whether the start address counts bytes, as the addresses of the data do. */
  readonly startCountsBytes?: boolean;
}

/** For a CPU that no original has, whose images need none of a release's habits. */
export const STANDARD_RECORDS: RecordStyle = {
  intelLength: 32,
  motorolaLength: 32,
  upperAddress: 'data',
  restatesUpper: 'never',
  splitsAt64K: true,
  startAddress: 'linear',
  fullWidth: false,
  startCountsBytes: true,
};
