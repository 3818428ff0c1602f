import { orNull } from '../errors.js';
import { parseText } from '../values/cast.js';
import { parseByPattern } from '../values/date-patterns.js';
import {
  BIGINT,
  BOOLEAN,
  DATE,
  DOUBLE,
  decimalOf,
  INT,
  isDatetime,
  isIntegral,
  isNested,
  isNumeric,
  type SqlType,
  STRING,
  TIMESTAMP,
  typeName,
} from '../values/types.js';
import { parseVariant } from '../values/variants.js';
import { placeTime, UTC } from '../values/zones.js';
import type { CsvTable } from './csv-table.js';
import { DataFileError, type FileOptions, isOn } from './file-options.js';
import {
  DATE_SPELLINGS,
  LOCAL_DATE,
  LOCAL_NUMBER,
  NUMBER_SPELLINGS,
  numbersOfLocale,
  type Spelling,
} from './local-spellings.js';

export interface Cell {
  readonly path: string;
  readonly line: number;
  readonly text: string;
}

/** What a column's cells are, and how they are spelled if not plainly. */
interface Reading {
  readonly type: SqlType;
  readonly spelling?: Spelling;
}

/** The text that each type is inferred from, narrowest first. A leading zero marks a code, which stays text. */
const INFERRED: readonly (readonly [SqlType, RegExp])[] = [
  [INT, /^[+-]?(0|[1-9]\d*)$/],
  [BIGINT, /^[+-]?(0|[1-9]\d*)$/],
  [decimalOf(38, 0), /^[+-]?(0|[1-9]\d*)$/],
  [DOUBLE, /^[+-]?((0|[1-9]\d*)(\.\d*)?|\.\d+)(e[+-]?\d+)?$|^(NaN|-?Inf(inity)?)$/i],
  [BOOLEAN, /^(true|false)$/i],
  [DATE, /^\d{4}-\d\d?-\d\d?$/],
  [TIMESTAMP, /^\d{4}-\d\d?-\d\d?([ T]\d.*)?$/],
];

const NUMBER_REMEDY = "Save plain numbers such as 1234.5, or give the option locale, such as 'en-US' or 'de-DE'.";
const DATE_REMEDY = "Save dates as 2024-01-31, or give the option dateFormat or timestampFormat, such as 'dd/MM/yyyy'.";

/** Versions and IP addresses, or telephone numbers and postcodes in groups. */
const GROUPED_CODE = /^\d+(\.\d+){2,}$|^\d+(\s\d+)+$/;
const DOTTED_DATE = /^(\d\d\.\d\d\.\d\d|\d\d?\.\d\d?\.\d{4})$/;

function areGroupedCodes(texts: readonly string[]): boolean {
  return (
    texts.every((text) => /^\d+([.\s]\d+)*$/.test(text)) &&
    texts.some((text) => GROUPED_CODE.test(text)) &&
    !texts.every((text) => DOTTED_DATE.test(text))
  );
}

/** A column of changes, such as +5 and -3, has short or negative numbers too. */
const arePhoneNumbers = (texts: readonly string[]): boolean => texts.every((text) => /^\+?\d{7,15}$/.test(text));

const LOOKALIKES = [
  [TIMESTAMP, LOCAL_DATE, DATE_REMEDY],
  [DOUBLE, LOCAL_NUMBER, NUMBER_REMEDY],
] as const;

/** One column of a CSV file. All its cells, in every file that is loaded with it, decide together how each is read. */
export class CsvColumn {
  readonly #cells: readonly Cell[];
  readonly #locale: Spelling | undefined;
  readonly #reading: Reading;
  /** Says why a column that is nearly numbers was read as text. */
  warning: string | undefined;

  constructor(
    private readonly name: string,
    private readonly table: CsvTable,
    private readonly options: FileOptions,
    cells: readonly Cell[],
    declared: SqlType | undefined,
  ) {
    this.#cells = cells.filter(({ text }) => !this.#isNull(text));
    this.#locale = options.locale ? numbersOfLocale(table.path, options.locale) : undefined;
    this.#reading = declared ? this.#readingAs(declared) : this.#infer();
  }

  get type(): SqlType {
    return this.#reading.type;
  }

  read({ path, line, text }: Cell): unknown {
    if (this.#isNull(text)) return null;
    const value = this.#parse(text, this.#reading);
    if (value !== undefined) return value;
    const { type } = this;
    const remedy = isNumeric(type) ? NUMBER_REMEDY : isDatetime(type) ? DATE_REMEDY : 'Correct the value or the type.';
    const empty = 'If it means "no value", give it as the option nullValue.';
    const problem = `'${text.slice(0, 80)}' in column ${this.name} is not a clear ${typeName(type)}.`;
    throw new DataFileError(path, line, `${problem} ${remedy} ${empty}`);
  }

  #readingAs(type: SqlType): Reading {
    if (this.#fits({ type })) return { type };
    const readings = this.#spellingsOf(type).map((spelling) => ({ type, spelling }));
    return this.#onlyOne(readings.filter((reading) => this.#fits(reading))) ?? { type };
  }

  #infer(): Reading {
    const cells = this.#cells;
    if (cells.length === 0 || !isOn(this.options.inferColumnTypes)) return { type: STRING };
    const texts = cells.map(({ text }) => text);
    const dialled = arePhoneNumbers(texts) && cells.find(({ text }) => /^\+\d{8}/.test(text));
    if (dialled) return this.#asText(dialled, 'looks like a telephone number');
    const plain = this.#narrowest(undefined);
    if (plain) return plain;
    for (const [type, local, remedy] of LOOKALIKES) {
      const [odd, ...others] = cells.filter(({ text }) => this.#parse(text, { type }) === undefined);
      const isLocal = cells.every(({ text }) => local.test(text));
      // A totals row or one "n/a" would otherwise turn a whole column into text without a word.
      if (!odd || !(isLocal || others.length + 1 < cells.length / 2)) continue;
      // Groups of three digits alone may as well be a telephone number or an IP address.
      const mayBeCodes = isNumeric(type) && cells.every(({ text }) => /^\d+([.\s]\d{3})*$/.test(text));
      const spellings = mayBeCodes ? [] : this.#spellingsOf(type);
      const only = this.#onlyOne(spellings.flatMap((spelling) => this.#narrowest(spelling) ?? []));
      if (only) return only;
      if (areGroupedCodes(texts)) return this.#asText(odd, 'looks like a code, such as a version or an address');
      if (isNumeric(type) && !isLocal) return this.#asText(odd, 'is not a number, unlike most other values');
      const problem = isLocal
        ? `is not a plain value, and can be read in more than one way. ${remedy}`
        : `is unlike the other values, which are of type ${typeName(type)}. Correct it, remove the row, or give it as the option nullValue.`;
      const keep = `To keep the column as text, give schemaHints '${this.name} STRING'.`;
      throw new DataFileError(
        odd.path,
        odd.line,
        `'${odd.text.slice(0, 80)}' in column ${this.name} ${problem} ${keep}`,
      );
    }
    return { type: STRING };
  }

  #asText({ path, line, text }: Cell, reason: string): Reading {
    const remedy = `To settle it, give its type in schemaHints, such as '${this.name} STRING'.`;
    this.warning = `${path}:${line}: '${text.slice(0, 80)}' ${reason}, so column ${this.name} is read as text. ${remedy}`;
    return { type: STRING };
  }

  #narrowest(spelling: Spelling | undefined): Reading | undefined {
    const plain = (text: string): string => (spelling ?? this.#locale ?? String)(text) ?? '';
    const found = INFERRED.find(
      ([type, shape]) =>
        (this.#patternFor(type) !== undefined || this.#cells.every(({ text }) => shape.test(plain(text)))) &&
        this.#fits({ type, spelling }),
    );
    return found && { type: found[0], spelling };
  }

  /** An option that names the spelling leaves no other to try. */
  #spellingsOf(type: SqlType): readonly Spelling[] {
    if (isNumeric(type)) return this.#locale ? [] : NUMBER_SPELLINGS;
    return isDatetime(type) && !this.options.dateFormat && !this.options.timestampFormat ? DATE_SPELLINGS : [];
  }

  /** The first of the readings, if they all give the same values. */
  #onlyOne([first, ...others]: readonly Reading[]): Reading | undefined {
    const agrees = (a: Reading, b: Reading): boolean =>
      this.#cells.every(({ text }) => this.#parse(text, a) === this.#parse(text, b));
    return first && others.every((other) => agrees(first, other)) ? first : undefined;
  }

  #fits(reading: Reading): boolean {
    return this.#cells.every(({ text }) => this.#parse(text, reading) !== undefined);
  }

  #isNull(text: string): boolean {
    return text === '' || text === this.options.nullValue;
  }

  #patternFor(type: SqlType): string | undefined {
    return type.kind === 'date' ? this.options.dateFormat : isDatetime(type) ? this.options.timestampFormat : undefined;
  }

  #parse(written: string, { type, spelling = isNumeric(type) ? this.#locale : undefined }: Reading): unknown {
    const { timeZone = UTC } = this.options;
    if (type.kind === 'string') return written;
    if (type.kind === 'variant') return orNull(() => parseVariant(written)) ?? undefined;
    if (type.kind === 'binary' || isNested(type)) return undefined;
    const pattern = this.#patternFor(type);
    if (pattern !== undefined) {
      const time = parseByPattern(written, pattern);
      return time && placeTime(time, type, timeZone);
    }
    const text = spelling ? spelling(written) : written;
    // A cast reads 45000 as a year, where a spreadsheet means a day.
    if (text === undefined || (isDatetime(type) && !/^\d{4}-\d\d?-\d/.test(text))) return undefined;
    // Spreadsheets that separate cells by semicolons write a thousand as 1.000.
    if (isNumeric(type) && !spelling && this.table.delimiter === ';' && /^-?[1-9]\d{0,2}\.\d{3}$/.test(text))
      return undefined;
    // A cast reads 12D and 12F as numbers, where a spreadsheet means a seat.
    if (/\d[df]$/i.test(text)) return undefined;
    return orNull(() => parseText(isIntegral(type) ? text.replace(/\.0*$/, '') : text, type, timeZone)) ?? undefined;
  }
}
