// Which way the values of a type travel decides which changes to it are safe.

/** The library gives it. It may gain members, and may not come to hold other values. */
export const OUT = "out";
/** A program gives it. It may accept more, and may not require more. */
export const IN = "in";
/** The library gives it and a program may change it. It may gain members, and must take the values that it took. */
export const BACK = "back";

/**
 * Most types take the flow of the place where they are used. These have their own, by their released names: a row
 * that is passed to a method was still made by the library, and options that are read back were written by a program.
 */
const OWN_FLOWS = [
  [/^(Row|Plugin|PluginStore|Table(Instance|Data|Columns|Store|Commands)|ZeroTableError|BaseEvent)$/, [OUT]],
  [/Methods$/, [OUT]],
  [/^(EventMap|KernelEvents|StoreKeys)$/, [OUT, BACK]],
  [/^Queries$/, [OUT, IN]],
  [/Options$|^(Features|PluginDefinition|Manifest|ExportSettings|UrlFormat)$/, [IN]],
];

/** The flows of the named type's members, if it has its own. */
export const ownFlows = (name = "") => OWN_FLOWS.find(([pattern]) => pattern.test(name))?.[1];

/** A function's arguments travel against its result. */
export const against = (flow) => (flow === OUT ? IN : OUT);
