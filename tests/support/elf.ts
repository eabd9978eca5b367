/** Builds small ELF relocatables and takes executables apart, without the code under test and without binutils. */

/** Little-endian fields, each as `[size, value]`. */
function pack(...fields) {
  return Buffer.concat(
    fields.map(([size, value = 0]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt.asUintN(64, BigInt(value)));
      return bytes.subarray(0, size);
    }),
  );
}

/**
 * Sections count from 1 and so do symbols. A section is `{ name, flags, type, bytes or size, alignment, entrySize, relocations }`,
 * and a relocation `[offset, type, symbol, addend]`, whose addend only ELF64 has.
 */
export function elfObject({ bits = 64, sections = [], symbols = [], groups = [] }) {
  const wide = bits / 8;
  let strings = '\0';
  const nameOf = (name) => {
    strings += `${name}\0`;
    return strings.length - name.length - 1;
  };
  const symbolRecord = ({ name = '', section = 0, value = 0, size = 0, binding = 1, type = 0, other = 0 }) => {
    const [numbers, traits] = [
      [
        [wide, value],
        [wide, size],
      ],
      [
        [1, binding * 16 + type],
        [1, other],
        [2, section],
      ],
    ];
    return pack([4, nameOf(name)], ...(bits === 64 ? [...traits, ...numbers] : [...numbers, ...traits]));
  };
  const relocationRecord = ([offset, type, symbol, addend]) =>
    bits === 64 ? pack([8, offset], [4, type], [4, symbol], [8, addend]) : pack([4, offset], [4, symbol * 256 + type]);
  const link = sections.length + 1;
  const all = [
    { name: '', type: 0 },
    ...sections.map((section) => ({ type: section.size ? 8 : 1, flags: 6, ...section })),
    { name: '.symtab', type: 2, link: link + 1, bytes: Buffer.concat([{ binding: 0 }, ...symbols].map(symbolRecord)) },
    { name: '.strtab', type: 3 },
    ...sections.flatMap(({ name, relocations }, index) =>
      relocations
        ? [
            {
              name: `.rel${name}`,
              type: bits === 64 ? 4 : 9,
              link,
              info: index + 1,
              bytes: Buffer.concat(relocations.map(relocationRecord)),
            },
          ]
        : [],
    ),
    ...groups.map(([info, ...members]) => ({
      name: '.group',
      type: 17,
      link,
      info,
      bytes: pack(...[1, ...members].map((word) => [4, word])),
    })),
  ].map((section) => ({ ...section, name: nameOf(section.name), bytes: Buffer.from(section.bytes ?? []) }));
  all[link + 1].bytes = Buffer.from(strings);

  const headerSize = 40 + 3 * wide;
  let offset = headerSize;
  const table = all.map(
    ({ name, type, flags, bytes, size = bytes.length, link: linked, info, alignment = 1, entrySize }) => {
      offset += bytes.length;
      const place = [
        [wide, 0],
        [wide, offset - bytes.length],
        [wide, size],
      ];
      return pack(
        [4, name],
        [4, type],
        [wide, flags],
        ...place,
        [4, linked],
        [4, info],
        [wide, alignment],
        [wide, entrySize],
      );
    },
  );
  const header = pack(
    ...[
      [4, 0x464c457f],
      [1, bits / 32],
      [1, 1],
      [2, 1],
      [8, 0],
      [2, 1],
      [2, bits === 64 ? 62 : 3],
      [4, 1],
    ],
    ...[
      [wide, 0],
      [wide, 0],
      [wide, offset],
      [4, 0],
      [2, headerSize],
      [4, 0],
      [2, table[0].length],
      [2, all.length],
      [2, link + 1],
    ],
  );
  return Buffer.concat([header, ...all.map(({ bytes }) => bytes), ...table]);
}

/** The fields of an executable of either class and byte order. Values beyond 2^53 are bigints. */
export function parseExecutable(content) {
  const bytes = Buffer.from(content);
  const wide = bytes[4] * 4;
  const record = (start, sizes) => {
    let at = start;
    const entries = Object.entries(sizes).map(([field, size]) => {
      const digits = Buffer.from(bytes.subarray(at, at + size));
      const value = BigInt(`0x${(bytes[5] === 1 ? digits.reverse() : digits).toString('hex')}`);
      at += size;
      return [field, value < 2n ** 53n ? Number(value) : value];
    });
    return Object.fromEntries(entries);
  };
  const table = (start, count, sizes) => {
    const size = Object.values(sizes).reduce((sum, field) => sum + field);
    return Array.from({ length: count }, (_, index) => record(start + index * size, sizes));
  };
  const header = record(16, {
    type: 2,
    machine: 2,
    version: 4,
    entry: wide,
    segmentTable: wide,
    sectionTable: wide,
    flags: 4,
    sizes: 4,
    segmentCount: 2,
    sectionSize: 2,
    sectionCount: 2,
    names: 2,
  });
  const place = { offset: wide, address: wide, loadAddress: wide, fileSize: wide, memorySize: wide };
  const segments = table(
    header.segmentTable,
    header.segmentCount,
    wide === 8 ? { type: 4, flags: 4, ...place, alignment: 8 } : { type: 4, ...place, flags: 4, alignment: 4 },
  );
  const raw = table(header.sectionTable, header.sectionCount, {
    name: 4,
    type: 4,
    flags: wide,
    address: wide,
    offset: wide,
    size: wide,
    link: 4,
    info: 4,
    alignment: wide,
    entrySize: wide,
  });
  const string = (section, start) =>
    bytes.toString('utf8', raw[section].offset + start, bytes.indexOf(0, raw[section].offset + start));
  const sections = raw.map((section) => ({
    ...section,
    name: string(header.names, section.name),
    bytes: section.type === 8 ? [] : [...bytes.subarray(section.offset, section.offset + section.size)],
  }));
  const symbolTable = raw.find(({ type }) => type === 2);
  const [numbers, traits] = [
    { value: wide, size: wide },
    { info: 1, other: 1, section: 2 },
  ];
  const symbols = table(
    symbolTable.offset,
    symbolTable.size / symbolTable.entrySize,
    wide === 8 ? { name: 4, ...traits, ...numbers } : { name: 4, ...numbers, ...traits },
  ).map((symbol) => ({
    ...symbol,
    name: string(symbolTable.link, symbol.name),
    section: sections[symbol.section]?.name ?? 'absolute',
  }));
  return {
    ...header,
    bits: wide * 8,
    segments,
    sections: sections.slice(1, -3),
    symbols: symbols.slice(1),
    firstGlobal: symbolTable.info,
  };
}
