/** A text with `{placeholders}`, or one for each plural category of `count`. */
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

/** What fills a message's placeholders. Numbers are written in the table's language. */
export type MessageValues = Record<string, string | number>;
