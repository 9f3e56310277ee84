/** A table's view state as plain JSON, with a key for each plugin. Add yours by declaration merging. */
export interface ViewState {}

/** How one key of the view state is written in an address. A key that has none is written as JSON. */
export type UrlFormat = {
  [Key in keyof ViewState]-?: {
    key: Key;
    /** The parameters for a part, always under the same names. Only those that differ from the start are kept. */
    write(part: NonNullable<ViewState[Key]>): Record<string, string>;
    /** The part that these parameters stand for. They come from a link, so they may hold anything. */
    read(parameters: Record<string, string>): ViewState[Key];
  };
}[keyof ViewState];
