import type { Message, MessageValues } from "../api/messages.js";
import { ZeroTableError } from "./errors.js";
import { type Options, own } from "./options.js";
import type { Scheduler } from "./scheduler.js";

type Messages = Record<string, Message>;

/** The registered texts, by a tag that names its script. */
const packs: Record<string, Messages> = {};
/** Held weakly, since a table in a window that was closed is never destroyed. */
const runningTables = new Set<WeakRef<Options>>();
const schedulers = new WeakMap<Options, Scheduler>();
const fullTags = new Map<string, string>();
const numberFormats = new Map<string, Intl.NumberFormat>();

/** Puts the script into a tag, so that `zh-TW` leads to `zh-Hant` and never to `zh`. Gives "" for what is no tag. */
function withScript(tag: string): string {
  if (!fullTags.has(tag)) {
    try {
      const locale = new Intl.Locale(tag.replaceAll("_", "-"));
      fullTags.set(tag, `${new Intl.Locale(locale, { script: locale.maximize().script })}`);
    } catch {
      return "";
    }
  }
  return fullTags.get(tag)!;
}

/** Adds texts for a language, over those it has already. Running tables take them up at once. */
export function registerMessages(locale: string, messages: Record<string, Message>): void {
  const tag = withScript(locale);
  const refuse = (problem: string) => {
    throw new ZeroTableError("invalid-argument", `registerMessages("${locale}"): ${problem}.`);
  };
  if (!tag) refuse('give a language tag, such as "pt-BR"');
  if (!messages || typeof messages !== "object" || Array.isArray(messages))
    refuse("give an object of texts by key");
  for (const [key, message] of Object.entries(messages)) {
    const forms = typeof message === "string" ? [] : [message?.other, ...Object.values(message ?? {})];
    if (forms.some((form) => typeof form !== "string"))
      refuse(`"${key}" must be a text, or plural forms with "other"`);
  }
  packs[tag] = { ...packs[tag], ...messages };
  for (const reference of runningTables) {
    const options = reference.deref();
    // Whatever shows a text has read the `messages` option, and so runs again.
    options?.add({});
    schedulers.get(options!)?.request();
  }
}

/** Has a table redrawn whenever texts are registered, until `signal` aborts. */
export function followMessages(options: Options, scheduler: Scheduler, signal: AbortSignal): void {
  const reference = new WeakRef(options);
  schedulers.set(options, scheduler);
  runningTables.add(reference);
  signal.addEventListener("abort", () => runningTables.delete(reference));
}

/** The text for `key`: from the table's option, else the packs from most to least specific, else `english`. */
export function translate(options: Options, key: string, values: MessageValues, english: Messages): string {
  const { locale } = options;
  const language = withScript(options.language);
  let found = own(options.get("messages")!, key);
  for (let tag = language; tag; tag = tag.replace(/-?\w+$/, "")) found ??= own(packs[tag] ?? {}, key);
  const message = (found ?? own(english, key) ?? key) as Message;
  // The rules are those of the text: French would make "0 row" of the English one.
  const rules = found && language ? [language, "en"] : "en";
  const text =
    typeof message === "string"
      ? message
      : (message[new Intl.PluralRules(rules).select(Number(values.count))] ?? message.other);
  return text.replace(/{(\w+)}/g, (placeholder, name: string) => {
    const value = Object.hasOwn(values, name) ? values[name] : placeholder;
    if (typeof value !== "number") return value;
    if (!numberFormats.has(locale)) numberFormats.set(locale, new Intl.NumberFormat(locale));
    return numberFormats.get(locale)!.format(value);
  });
}
